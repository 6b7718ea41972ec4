package org.scrambler.averaged.trajectory;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The histories through one time: each basis state's weight from the start times its weight onward.
 * State 0 of the chain is left out of the sums, as its weight is often what cancels the rest.
 */
final class Crossing {
  /** Weights that differ by less than this share count as tied. */
  static final double TIE = 1e-9;

  /** A product below this share of the largest in size may be what rounding leaves of a zero. */
  private static final double RESIDUE = 1e-13;

  private static final int LONGEST_ROW = 4096;

  private final double[] from;
  private final double[] onward;
  private final int dimension;
  private final int sites;
  private final Scaled unit;

  /**
   * The sums of the products, in the {@link #unit}.
   *
   * @param marginals as [site][state of that site]
   * @param absolute the sum of their sizes
   */
  record Sums(double[][] marginals, double absolute) {
    double total() {
      return DoubleStream.of(marginals[0]).sum();
    }
  }

  /**
   * The state with the largest product, sign included.
   *
   * @param state its index
   * @param weight its product
   * @param ties how many others have that product
   */
  record Heaviest(int state, Scaled weight, long ties) {}

  Crossing(Weights fromStart, Weights toEnd) {
    from = fromStart.tensor().data();
    onward = toEnd.tensor().data();
    dimension = fromStart.tensor().dimension();
    sites = fromStart.tensor().sites();
    unit = fromStart.unit().times(toEnd.unit());
  }

  Scaled unit() {
    return unit;
  }

  Sums sums() {
    int inRow = 1;
    while (inRow < sites && Math.pow(dimension, inRow + 1) <= LONGEST_ROW) {
      inRow++;
    }
    double[] columns = new double[SiteTensor.power(dimension, inRow)];
    double[] rows = new double[from.length / columns.length];
    double absolute = 0;
    for (int row = 0; row < rows.length; row++) {
      double sum = 0;
      int start = row * columns.length;
      for (int column = row == 0 ? 1 : 0; column < columns.length; column++) {
        double weight = from[start + column] * onward[start + column];
        columns[column] += weight;
        sum += weight;
        absolute += Math.abs(weight);
      }
      rows[row] = sum;
    }
    double[][] marginals = new double[sites][dimension];
    spread(columns, marginals, 0, inRow);
    spread(rows, marginals, inRow, sites);
    return new Sums(marginals, absolute);
  }

  private void spread(double[] sums, double[][] marginals, int first, int end) {
    for (int index = 0; index < sums.length; index++) {
      for (int site = first, rest = index; site < end; site++, rest /= dimension) {
        marginals[site][rest % dimension] += sums[index];
      }
    }
  }

  /**
   * Returns the state with the largest product or, if none is positive, the most negative one; of
   * tied states, the first in dictionary order from site 0.
   *
   * @param ofStateZero the product to take for state 0 of the chain
   */
  Optional<Heaviest> heaviest(Scaled ofStateZero) {
    double zero = ofStateZero.dividedBy(unit).doubleValue();
    if (zero == Double.POSITIVE_INFINITY) {
      return Optional.of(new Heaviest(0, ofStateZero, 0));
    }
    double highest = Math.max(0, zero);
    double lowest = Math.min(0, zero);
    for (int z = 1; z < from.length; z++) {
      double weight = from[z] * onward[z];
      if (weight > highest) {
        highest = weight;
      } else if (weight < lowest) {
        lowest = weight;
      }
    }
    double sign = highest > -RESIDUE * lowest ? 1 : -1;
    double least = (1 - TIE) * (sign > 0 ? highest : -lowest);
    if (least == 0) {
      return Optional.empty();
    }
    long count = sign * zero >= least ? 1 : 0;
    int first = count > 0 ? 0 : -1;
    for (int z = 1; z < from.length; z++) {
      if (sign * (from[z] * onward[z]) >= least) {
        count++;
        first = first < 0 || precedes(z, first) ? z : first;
      }
    }
    Scaled weight = first == 0 ? ofStateZero : unit.times(from[first] * onward[first]);
    return Optional.of(new Heaviest(first, weight, count - 1));
  }

  private boolean precedes(int state, int other) {
    int a = state;
    int b = other;
    while (a != b && a % dimension == b % dimension) {
      a /= dimension;
      b /= dimension;
    }
    return a % dimension < b % dimension;
  }
}
