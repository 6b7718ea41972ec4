package org.scrambler.geometries;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Bond;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

/** A square lattice, on which site (x, y) has the number x + width · y. */
@Extension
public final class Square implements Geometry {
  private static final Option<Integer> WIDTH =
      Option.integer("width", "the sites in a row; site (x, y) is x + width y", 1, 100_000);

  @Override
  public String name() {
    return "square";
  }

  @Override
  public String summary() {
    return "A square lattice in four layers: to x+1 from even x, to y+1 from even y, then from odd.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(WIDTH);
  }

  @Override
  public boolean makesBonds() {
    return true;
  }

  @Override
  public Schedule schedule(Settings settings, List<Bond> bonds) {
    int sites = settings.sites();
    int width = settings.get(WIDTH);
    if (sites % width != 0) {
      int fewer = sites - sites % width;
      throw new Refusal(
          WIDTH.name(),
          "must divide the number of sites, which is "
              + sites
              + ", got "
              + width
              + "; rows of that width fill "
              + (fewer == 0 ? "" : fewer + " or ")
              + (fewer + width)
              + " sites");
    }
    Ends ends = Ends.of(settings, bonds);
    if (ends == Ends.OTHER) {
      throw new Refusal(
          "boundary", "must be open or periodic, since a square lattice makes its own bonds");
    }
    Lattice lattice = new Lattice(width, sites / width, ends == Ends.PERIODIC);
    if (lattice.periodic() && (lattice.width() % 2 != 0 || lattice.height() % 2 != 0)) {
      throw new Refusal(
          WIDTH.name(),
          "a periodic square lattice needs even sides, so that no two gates of a layer share a"
              + " site, got "
              + lattice.width()
              + " x "
              + lattice.height()
              + "; change the width or the sites, or use an open boundary");
    }
    return new Schedule(
        List.of(lattice.alongX(0), lattice.alongY(0), lattice.alongX(1), lattice.alongY(1)));
  }

  private record Lattice(int width, int height, boolean periodic) {
    Layer alongX(int parity) {
      List<Bond> bonds = new ArrayList<>();
      for (int y = 0; y < height; y++) {
        for (int x = parity; x < (periodic ? width : width - 1); x += 2) {
          bonds.add(new Bond(site(x, y), site(x + 1, y)));
        }
      }
      return new Layer(bonds, 1);
    }

    Layer alongY(int parity) {
      List<Bond> bonds = new ArrayList<>();
      for (int y = parity; y < (periodic ? height : height - 1); y += 2) {
        for (int x = 0; x < width; x++) {
          bonds.add(new Bond(site(x, y), site(x, y + 1)));
        }
      }
      return new Layer(bonds, 1);
    }

    private int site(int x, int y) {
      return x % width + width * (y % height);
    }
  }
}
