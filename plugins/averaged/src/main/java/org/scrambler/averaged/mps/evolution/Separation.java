package org.scrambler.averaged.mps.evolution;

import java.util.Arrays;
import org.scrambler.averaged.mps.state.VacuumChannels;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * Splits the vacuum channels on one side of a {@link SitePair}, with the nearer site, into their
 * projection on the longer vacua and the rest, which joins the connected block.
 */
final class Separation {
  private final int n;
  private final int d;
  private final int liftDepth;
  private final double[] matrix;

  /** The n shares of the longer vacua, then the n · d rows of the rest. */
  double[] parts = {};

  Separation(VacuumChannels vacua, int liftDepth) {
    this.liftDepth = liftDepth;
    n = vacua.count;
    d = vacua.dimension;
    matrix = new double[(n + n * d) * n * d];
  }

  /** Returns what a pair of a vacuum and a state gave to a part in the last split. */
  double weight(int part, int pair) {
    return matrix[part * n * d + pair];
  }

  /** Splits n · d rows of that width, and returns the units of the parts. */
  GroupUnits split(VacuumChannels.Stretch stretch, double[] source, int width, int[] exponents) {
    int[] sizes = new int[n + 1];
    Arrays.fill(sizes, Exponents.NONE);
    sizes[n] = exponents[n];
    for (int row = 0; row < n + n * d; row++) {
      WideMatrix table = row < n ? stretch.shares() : stretch.rest();
      int group = row < n ? row : (row - n) / d;
      for (int pair = 0; pair < n * d; pair++) {
        int size =
            Exponents.sum(table.exponent(row < n ? row : row - n, pair), exponents[pair / d]);
        sizes[group] = Math.max(sizes[group], size);
      }
    }
    GroupUnits units = GroupUnits.of(sizes, liftDepth);
    for (int row = 0; row < n + n * d; row++) {
      WideMatrix table = row < n ? stretch.shares() : stretch.rest();
      int unit = units.exponents()[row < n ? row : (row - n) / d];
      for (int pair = 0; pair < n * d; pair++) {
        int from = exponents[pair / d];
        matrix[row * n * d + pair] =
            Exponents.isNone(from) || Exponents.isNone(unit)
                ? 0
                : table.in(row < n ? row : row - n, pair, unit - from);
      }
    }
    parts = Products.room(parts, (n + n * d) * width);
    Products.multiply(n + n * d, n * d, width, matrix, 0, n * d, 1, source, 0, parts, 0);
    return units;
  }
}
