package org.scrambler.averaged.cones;

import java.util.stream.IntStream;

/**
 * The bonds of the rounds of a {@link GuidedSum}, and what they cost.
 *
 * @param gates the number in the network
 * @param width the most gates in one layer
 * @param parities those of a site's states
 * @param limits what the rounds must keep to
 * @param tolerance the wanted relative error
 */
record SweepCost(int gates, int width, int[] parities, Cones.Limits limits, double tolerance) {
  private static final int FIRST_BOND = 16;

  /** The ratio of the bonds of two rounds, which makes each two to three times as slow. */
  private static final double GROWTH = 1.5;

  /** Room for the collector, and for parities that do not share out the entries evenly. */
  private static final double SLACK = 1.6;

  /** The sweeps that the two sets usually take to settle. */
  private static final int FIRST_SWEEPS = 8;

  /** Returns a round's bond. Under a small max-bond the first three rounds all shrink. */
  int bond(int round) {
    double first = Math.min(FIRST_BOND, limits.maxBond() / (GROWTH * GROWTH));
    return (int) Math.max(1, Math.round(first * Math.pow(GROWTH, round)));
  }

  int fittingRounds() {
    int rounds = 0;
    while (bond(rounds) <= limits.maxBond()
        && ConeEngine.FIXED_BYTES + bytes(rounds) <= limits.memory()) {
      rounds++;
    }
    return rounds;
  }

  /** Returns the round that the OTOC at order 4 usually ends with; others end sooner. */
  int likelyRound() {
    return (int) Math.max(2, Math.round(-2 * Math.log10(tolerance)));
  }

  /** Returns the entries of one of the four corners around a gate. */
  private double corner(int round) {
    double side = (double) bond(round) * parities.length;
    return side * side / IntStream.of(parities).distinct().count();
  }

  /** Counts two sites for each gate in both sets of sweeps, and the corners of one layer. */
  double bytes(int round) {
    int d = parities.length;
    double sites = 2 * (corner(round) + corner(round - 1)) / d;
    double gate = Math.pow(d, 4) / IntStream.of(parities).distinct().count() + 1000;
    return SLACK * Double.BYTES * (gates * (sites + 2 * gate) + (2 * width + 8) * corner(round));
  }

  double secondsOfSweep(int round) {
    return gates * (6e-4 + corner(round) * (3e-8 + 1e-10 * bond(round)));
  }

  double secondsThrough(int round) {
    return FIRST_SWEEPS * secondsOfSweep(0)
        + 2 * IntStream.rangeClosed(0, round).mapToDouble(this::secondsOfSweep).sum();
  }
}
