package org.scrambler.geometries;

import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Settings;

/** What a boundary does with the ends of the chain, as its bonds tell. */
enum Ends {
  OPEN,
  PERIODIC,
  /** The bonds are neither a chain's nor a ring's. */
  OTHER;

  static Ends of(Settings settings, List<Bond> bonds) {
    int sites = settings.sites();
    List<Bond> ring =
        IntStream.range(0, sites).mapToObj(site -> new Bond(site, (site + 1) % sites)).toList();
    if (bonds.equals(ring)) {
      return PERIODIC;
    }
    return bonds.equals(ring.subList(0, sites - 1)) ? OPEN : OTHER;
  }
}
