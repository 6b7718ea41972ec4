package org.scrambler.geometries;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pf4j.Extension;
import org.scrambler.api.Bond;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

/** Even bonds at odd times, odd bonds at even times. */
@Extension
public final class Brickwork implements Geometry {
  @Override
  public String name() {
    return "brickwork";
  }

  @Override
  public String summary() {
    return "Bonds (0,1), (2,3), ... at odd times and (1,2), (3,4), ... at even times.";
  }

  @Override
  public Schedule schedule(Settings settings, List<Bond> bonds) {
    return new Schedule(List.of(layer(settings, bonds, 0), layer(settings, bonds, 1)));
  }

  private static Layer layer(Settings settings, List<Bond> bonds, int parity) {
    List<Bond> bricks = bonds.stream().filter(bond -> bond.first() % 2 == parity).toList();
    Map<Integer, Bond> gateOf = new HashMap<>();
    for (Bond bond : bricks) {
      for (int site : List.of(bond.first(), bond.second())) {
        Bond other = gateOf.put(site, bond);
        if (other != null) {
          throw Ends.of(settings, bonds) == Ends.PERIODIC
              ? oddRing(settings)
              : noChain(other, bond, site);
        }
      }
    }
    return new Layer(bricks, 1);
  }

  private static Refusal oddRing(Settings settings) {
    return new Refusal(
        "sites",
        "a periodic brickwork needs an even number of sites, so that no two gates of a layer"
            + " share one, got "
            + settings.sites()
            + "; add or remove a site, or use an open chain or a staircase");
  }

  private static Refusal noChain(Bond one, Bond other, int site) {
    return new Refusal(
        "boundary",
        String.format(
            Locale.ROOT,
            "its bonds do not fit a brickwork, which is for chains: (%d, %d) and (%d, %d) would"
                + " share site %d in one layer; use geometry = staircase, or an open boundary with"
                + " the geometry square or layers",
            one.first(),
            one.second(),
            other.first(),
            other.second(),
            site));
  }
}
