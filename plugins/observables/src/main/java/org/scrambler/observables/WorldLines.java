package org.scrambler.observables;

import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.ChainCircuit;
import org.scrambler.api.GateModes;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;

/**
 * What a chain's circuit does to a magnon at the speed of light, which each gate hands to its other
 * site as a SWAP would.
 *
 * @param circuit which circuit it is
 * @param period the time after which the slowest magnon is back where it began
 */
record WorldLines(ChainCircuit circuit, int period) {
  /** Returns the world lines, if the schedule is one that theory covers. */
  static Optional<WorldLines> of(Schedule schedule, int sites) {
    return ChainCircuit.of(schedule, sites).map(it -> new WorldLines(it, period(schedule, sites)));
  }

  private static int period(Schedule schedule, int sites) {
    int[] origin = IntStream.range(0, sites).toArray();
    for (Layer layer : schedule.period()) {
      for (Bond bond : layer.bonds()) {
        int first = origin[bond.first()];
        origin[bond.first()] = origin[bond.second()];
        origin[bond.second()] = first;
      }
    }
    int period = 0;
    boolean[] seen = new boolean[sites];
    for (int start = 0; start < sites; start++) {
      int time = 0;
      for (int site = start; !seen[site]; site = origin[site]) {
        seen[site] = true;
        time += schedule.duration();
      }
      period = Math.max(period, time);
    }
    return period;
  }

  /**
   * Returns the period of what an observable sees if it treats all sites alike: in an open
   * brickwork, the second half of a period is the mirror image of the first.
   */
  int mirroredPeriod() {
    return circuit == ChainCircuit.OPEN_BRICKWORK ? period / 2 : period;
  }

  /**
   * Returns the rate of the slowest mode. A ring has no end to hold a domain wall; and against a
   * staircase, a magnon at the speed of light meets one gate in a sweep of time 2.
   */
  double slowestRate(GateModes modes) {
    return switch (circuit) {
      case OPEN_BRICKWORK, OPEN_STAIRCASE -> modes.slowerMode();
      case BRICKWORK_RING -> modes.magnon();
      case STAIRCASE_RING -> modes.isDualUnitary() ? modes.magnon() / 2 : Double.NaN;
    };
  }
}
