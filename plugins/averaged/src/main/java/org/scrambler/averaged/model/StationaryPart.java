package org.scrambler.averaged.model;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.scrambler.api.Complex;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;

/**
 * The late-time value under Haar dressing, from the ket and the bra alone: Σ ⟨bra∣σ⟩ Wg(σ, τ)
 * ⟨τ∣ket⟩ over the vacua σ and τ of the whole chain, where Wg is the inverse of their Gram matrix.
 *
 * @param value that sum
 * @param error its uncertainty
 */
record StationaryPart(Scaled value, Scaled error) {
  /** What each site adds to the relative uncertainty of a term, generously. */
  private static final double PER_SITE = 2e-14;

  /** A complex number whose size may leave a double's range. */
  private record Polar(Scaled size, Complex phase) {}

  /** Returns the overlap of the bra with the ket's projection on those vacua of unit length. */
  static StationaryPart of(
      List<ReplicaOperator> vacua, List<ReplicaOperator> ket, List<ReplicaOperator> bra) {
    int sites = ket.size();
    Scaled[][] inverse = inverseGram(vacua, sites);
    List<Polar> kets = vacua.stream().map(vacuum -> overlap(vacuum, ket)).toList();
    Scaled sum = Scaled.ZERO;
    Scaled terms = Scaled.ZERO;
    for (int s = 0; s < vacua.size(); s++) {
      Polar left = overlap(vacua.get(s), bra);
      for (int t = 0; t < vacua.size(); t++) {
        Scaled size = left.size().times(inverse[s][t]).times(kets.get(t).size());
        sum = sum.plus(size.times(left.phase().conjugate().times(kets.get(t).phase()).real()));
        terms = terms.plus(size.abs());
      }
    }
    return new StationaryPart(sum, terms.times(PER_SITE * (sites + 10)));
  }

  /** Returns an observable's own figure, which may have more digits, unless it is wrong. */
  Scaled orIfRight(Scaled claimed) {
    return claimed.minus(value).abs().compareTo(error) <= 0 ? claimed : value;
  }

  /** Returns Π ⟨vacuum∣state⟩ over the sites. */
  private static Polar overlap(ReplicaOperator vacuum, List<ReplicaOperator> states) {
    Map<ReplicaOperator, Complex> known = new IdentityHashMap<>();
    Scaled size = Scaled.ONE;
    Complex phase = Complex.of(1);
    for (ReplicaOperator state : states) {
      Complex factor = known.computeIfAbsent(state, own -> cleaned(vacuum.inner(own), own));
      size = size.times(factor.abs());
      phase = factor.abs() == 0 ? phase : phase.times(factor).times(1 / factor.abs());
    }
    return new Polar(size, phase);
  }

  private static Complex cleaned(Complex overlap, ReplicaOperator state) {
    return overlap.abs() <= 1e-14 * Math.sqrt(state.inner(state).abs()) ? Complex.of(0) : overlap;
  }

  /** Gauss–Jordan; a vacuum that the earlier ones span gets zeros. */
  private static Scaled[][] inverseGram(List<ReplicaOperator> vacua, int sites) {
    int n = vacua.size();
    Scaled[][] matrix = new Scaled[n][n];
    for (int s = 0; s < n; s++) {
      for (int t = 0; t < n; t++) {
        matrix[s][t] = s == t ? Scaled.ONE : power(vacua.get(s).inner(vacua.get(t)).real(), sites);
      }
    }
    for (int p = 0; p < n; p++) {
      Scaled pivot =
          matrix[p][p].doubleValue() > 1e-9 ? Scaled.ONE.dividedBy(matrix[p][p]) : Scaled.ZERO;
      matrix[p][p] = Scaled.ONE;
      for (int t = 0; t < n; t++) {
        matrix[p][t] = matrix[p][t].times(pivot);
      }
      for (int s = 0; s < n; s++) {
        if (s != p) {
          Scaled factor = matrix[s][p];
          matrix[s][p] = Scaled.ZERO;
          for (int t = 0; t < n; t++) {
            matrix[s][t] = matrix[s][t].minus(factor.times(matrix[p][t]));
          }
        }
      }
    }
    return matrix;
  }

  private static Scaled power(double base, int exponent) {
    Scaled power = Scaled.ONE;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = power.times(power).times((exponent & bit) == 0 ? 1 : base);
    }
    return power;
  }
}
