package org.scrambler.averaged.model;

import java.util.Optional;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;

/**
 * What an averaged gate or channel does to the states of a frame.
 *
 * @param entries as [new][old]; for two sites the index is first · d + second
 * @param errors the absolute uncertainty of each entry; 0 where it is exact
 */
public record TransferMatrix(double[][] entries, double[][] errors) {
  /** A sum that is no more than this share of its terms' sizes is what rounding leaves of 0. */
  private static final double RESIDUE = 4 * Math.ulp(1.0);

  /** Returns a matrix of zeros, to be filled. */
  static TransferMatrix zeros(int size) {
    return new TransferMatrix(new double[size][size], new double[size][size]);
  }

  int size() {
    return entries.length;
  }

  /** Sets an entry to a sum, given the sum of its terms' sizes and of their uncertainties. */
  void set(int now, int old, double sum, double terms, double error) {
    entries[now][old] = Frame.snapped(sum, RESIDUE * terms);
    boolean cancels = sum != 0 && entries[now][old] == 0;
    errors[now][old] = cancels ? 0 : error;
  }

  /**
   * Returns a gate's mean from its moments, or nothing if it is not real in this frame.
   *
   * @param hasTinyWeights whether an entry that rounds to 0 or 1 may in truth be slightly off it
   */
  static Optional<TransferMatrix> of(Frame frame, GateAverage average, boolean hasTinyWeights) {
    ComplexMatrix inverse = frame.inverseGram();
    ComplexMatrix gate = inverse.tensor(inverse).times(average.moment(frame.states()));
    int d = frame.size();
    TransferMatrix matrix = zeros(d * d);
    for (int now = 0; now < d * d; now++) {
      for (int old = 0; old < d * d; old++) {
        double noise =
            frame.rounding()
                * frame.length(old / d)
                * frame.length(old % d)
                / (frame.length(now / d) * frame.length(now % d));
        if (Math.abs(gate.get(now, old).imaginary()) > noise) {
          return Optional.empty();
        }
        double entry = Frame.snapped(gate.get(now, old).real(), noise);
        boolean isExact = (entry == 0 || entry == 1) && (old == 0 || !hasTinyWeights);
        matrix.entries[now][old] = entry;
        matrix.errors[now][old] = isExact ? 0 : noise / 2;
      }
    }
    return Optional.of(matrix);
  }

  /**
   * Returns the gate of two replicas as stay · 1 + hop · swap + spread · S, where S is the gate
   * that always spreads. No entry is then a difference of numbers near 1.
   *
   * @param spreading S in the frame
   */
  static TransferMatrix of(PauliChances chances, TransferMatrix spreading) {
    double[] weights = {chances.stay(), chances.hop(), chances.spread()};
    TransferMatrix matrix = zeros(4);
    for (int now = 0; now < 4; now++) {
      for (int old = 0; old < 4; old++) {
        double[] parts = {
          now == old ? 1 : 0, now == old % 2 * 2 + old / 2 ? 1 : 0, spreading.entries[now][old]
        };
        double sum = 0;
        double terms = 0;
        double error = 0;
        for (int i = 0; i < parts.length; i++) {
          sum += weights[i] * parts[i];
          terms += Math.abs(weights[i] * parts[i]);
          error += chances.error(weights[i]) * Math.abs(parts[i]);
        }
        boolean isKept = parts[0] == 1 && parts[1] == 1 && parts[2] == 1;
        matrix.set(now, old, sum, terms, isKept ? 0 : error);
      }
    }
    return matrix;
  }

  /** Returns this · other. */
  TransferMatrix times(TransferMatrix other) {
    TransferMatrix product = zeros(size());
    for (int now = 0; now < size(); now++) {
      for (int old = 0; old < size(); old++) {
        double sum = 0;
        double terms = 0;
        double error = 0;
        for (int k = 0; k < size(); k++) {
          double a = entries[now][k];
          double b = other.entries[k][old];
          sum += a * b;
          terms += Math.abs(a * b);
          error += errors[now][k] * Math.abs(b) + Math.abs(a) * other.errors[k][old];
        }
        product.set(now, old, sum, terms, error);
      }
    }
    return product;
  }

  /** Returns this ⊗ this. */
  TransferMatrix onPair() {
    int d = size();
    TransferMatrix pair = zeros(d * d);
    for (int now = 0; now < d * d; now++) {
      for (int old = 0; old < d * d; old++) {
        double a = entries[now / d][old / d];
        double b = entries[now % d][old % d];
        pair.entries[now][old] = a * b;
        pair.errors[now][old] =
            errors[now / d][old / d] * Math.abs(b) + Math.abs(a) * errors[now % d][old % d];
      }
    }
    return pair;
  }

  /**
   * Returns this map of one site in another frame of the same span, unless it is not real there.
   *
   * @param own the frame that this is in
   */
  Optional<TransferMatrix> onSiteIn(Frame frame, Frame own) {
    SiteVector[] there = own.states().stream().map(frame::vector).toArray(SiteVector[]::new);
    SiteVector[] back = frame.states().stream().map(own::vector).toArray(SiteVector[]::new);
    TransferMatrix moved = zeros(size());
    for (int now = 0; now < size(); now++) {
      for (int old = 0; old < size(); old++) {
        Complex sum = Complex.of(0);
        double terms = 0;
        double error = 0;
        for (int g = 0; g < size(); g++) {
          for (int h = 0; h < size(); h++) {
            Complex factor = there[g].at(now).times(back[old].at(h));
            sum = sum.plus(factor.times(entries[g][h]));
            terms += factor.abs() * Math.abs(entries[g][h]);
            error += factor.abs() * errors[g][h];
          }
        }
        double noise = frame.rounding() * terms;
        if (Math.abs(sum.imaginary()) > 4 * noise) {
          return Optional.empty();
        }
        double entry = Frame.snapped(sum.real(), noise);
        moved.entries[now][old] = entry;
        moved.errors[now][old] = entry == 0 || entry == 1 ? 0 : error + noise / 2;
      }
    }
    return Optional.of(moved);
  }
}
