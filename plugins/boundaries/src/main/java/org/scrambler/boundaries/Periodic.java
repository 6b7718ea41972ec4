package org.scrambler.boundaries;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.scrambler.api.Bond;
import org.scrambler.api.Boundary;
import org.scrambler.api.Settings;

/** A ring. */
@Extension
public final class Periodic implements Boundary {
  @Override
  public String name() {
    return "periodic";
  }

  @Override
  public String summary() {
    return "A ring: the bond (L-1, 0) joins the ends.";
  }

  @Override
  public List<String> aliases() {
    return List.of("pbc");
  }

  @Override
  public List<Bond> bonds(Settings settings) {
    int sites = settings.sites();
    return IntStream.range(0, sites).mapToObj(i -> new Bond(i, (i + 1) % sites)).toList();
  }
}
