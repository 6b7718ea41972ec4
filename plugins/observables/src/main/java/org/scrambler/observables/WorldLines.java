package org.scrambler.observables;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Modes;
import org.scrambler.api.Schedule;

/**
 * What a schedule does to a magnon, which each gate hands to its other site as a SWAP would.
 *
 * @param period the time after which the slowest magnon is back where it began
 * @param gatesPerTime how many gates a magnon can get away with in a unit of time, on a long chain
 * @param ring whether a bond joins the ends
 * @param parallel whether each layer's gates act on different sites, as in a brickwork
 */
record WorldLines(int period, double gatesPerTime, boolean ring, boolean parallel) {
  static WorldLines of(Schedule schedule, int sites) {
    int[] origin = IntStream.range(0, sites).toArray();
    int[] gates = new int[sites];
    boolean ring = false;
    boolean parallel = true;
    for (Layer layer : schedule.period()) {
      Set<Integer> busy = new HashSet<>();
      for (Bond bond : layer.bonds()) {
        int first = origin[bond.first()];
        int second = origin[bond.second()];
        origin[bond.first()] = second;
        origin[bond.second()] = first;
        gates[first]++;
        gates[second]++;
        ring |= bond.first() == sites - 1 && bond.second() == 0;
        parallel &= busy.add(bond.first()) & busy.add(bond.second());
      }
    }
    int period = schedule.duration();
    double fewest = 1;
    boolean[] seen = new boolean[sites];
    for (int start = 0; start < sites; start++) {
      int time = 0;
      double met = 0;
      for (int site = start; !seen[site]; site = origin[site]) {
        seen[site] = true;
        time += schedule.duration();
        met += gates[site];
      }
      if (time > 0) {
        period = Math.max(period, time);
        fewest = Math.min(fewest, met / time);
      }
    }
    // Rounding to halves drops the corrections in 1/L.
    return new WorldLines(period, ring ? Math.floor(2 * fewest) / 2 : 1, ring, parallel);
  }

  /**
   * Returns the period of what an observable sees if it treats all sites alike: in an open
   * brickwork, the second half of a period is the mirror image of the first.
   */
  int mirroredPeriod() {
    return parallel && !ring ? period / 2 : period;
  }

  /** Returns the rate of the slowest mode; a ring has no end to hold a domain wall. */
  double slowestRate(Modes modes) {
    return ring
        ? gatesPerTime * modes.magnonRate()
        : Math.min(modes.domainWallRate(), modes.magnonRate());
  }
}
