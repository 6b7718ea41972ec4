package org.scrambler.averaged.mps.evolution;

import org.scrambler.numerics.linear.PivotedQr;

/** How far a chain's bonds are cut, and the record of what that took. */
final class Truncation {
  private final double cutoff;
  private final int maxBond;

  private double forced;
  private int bond;
  private double work;

  Truncation(double cutoff, int maxBond) {
    this.cutoff = cutoff;
    this.maxBond = maxBond;
  }

  /** Factors a connected block, in which what is below {@code noise} is rounding. */
  int factor(PivotedQr qr, double noise) {
    int rank = qr.factor(Math.max(cutoff, 3e-16), noise, maxBond);
    if (rank == maxBond && qr.remainder() > Math.max(noise, cutoff * qr.norm())) {
      forced = Math.max(forced, qr.remainder() / qr.norm());
    }
    bond = Math.max(bond, rank);
    return rank;
  }

  /** Counts a factorization, and the other operations that went with it. */
  void count(int rank, int rows, int columns, double others) {
    work += 6.0 * rank * rows * (columns - rank / 2.0 + 16) + others + 100_000;
  }

  TruncationCost cost() {
    return new TruncationCost(forced, bond, work);
  }
}
