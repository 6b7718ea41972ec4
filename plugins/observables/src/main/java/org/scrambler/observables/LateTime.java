package org.scrambler.observables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.scrambler.api.Chain;
import org.scrambler.api.Scaled;

/** Means over one Haar-random unitary of the whole chain. */
final class LateTime {
  private static final MathContext WIDE = new MathContext(220);

  /** Past this many qubits a mean OTOC is c / 4^L to far more digits than a double has. */
  private static final int ASYMPTOTIC_SITES = 200;

  private LateTime() {}

  /** Returns q^−sites. */
  static Scaled inverseDimension(int q, long sites) {
    return Scaled.of(BigDecimal.valueOf(q).pow(Math.toIntExact(-sites), WIDE));
  }

  /** Returns the mean of ⟨V⟩², 1 / (q^L + 1). */
  static Scaled onePoint(Chain chain) {
    return Scaled.of(
        BigDecimal.ONE.divide(dimension(chain.q(), chain.sites()).add(BigDecimal.ONE, WIDE), WIDE));
  }

  /**
   * Returns the mean of Tr ρ^k: the Wishart moment M_k over D (D + 1) … (D + k − 1), where (k + 2)
   * M_(k+1) = (2k + 1)(a + b) M_k + (k − 1)(k² − (a − b)²) M_(k−1) for parts of dimensions a and b.
   */
  static Scaled purity(Chain chain, int cut, int order) {
    BigDecimal a = dimension(chain.q(), cut);
    BigDecimal b = dimension(chain.q(), chain.sites() - cut);
    BigDecimal whole = a.multiply(b, WIDE);
    BigDecimal gap = a.subtract(b, WIDE).pow(2, WIDE);
    BigDecimal before = a;
    BigDecimal moment = whole;
    BigDecimal rising = whole;
    for (long k = 1; k < order; k++) {
      BigDecimal first = a.add(b, WIDE).multiply(moment).multiply(number(2 * k + 1));
      BigDecimal second =
          number(k * k).subtract(gap, WIDE).multiply(before).multiply(number(k - 1));
      before = moment;
      moment = first.add(second, WIDE).divide(number(k + 2), WIDE);
      rising = rising.multiply(whole.add(number(k), WIDE), WIDE);
    }
    return Scaled.of(moment.divide(rising, WIDE));
  }

  /** Returns the mean of Tr[(V W)^k] / q^L; above order 2, for qubits. */
  static Scaled otoc(Chain chain, int order) {
    if (order == 2) {
      BigDecimal squared = dimension(chain.q(), 2 * chain.sites());
      return Scaled.of(BigDecimal.ONE.divide(BigDecimal.ONE.subtract(squared, WIDE), WIDE));
    }
    if (order % 2 == 1) {
      return Scaled.ZERO;
    }
    int sites = Math.min(chain.sites(), ASYMPTOTIC_SITES);
    return Scaled.of(chebyshevMean(dimension(2, sites - 1), order))
        .times(inverseDimension(4, chain.sites() - sites));
  }

  /**
   * V W has n = 2^(L−1) pairs of eigenvalues e^(±iθ), whose x = cos θ form the Legendre ensemble,
   * so the OTOC is the mean of T_k(x). The density K obeys ((1 − x²) K)′ = −n² P_n P_(n−1), which
   * makes that mean 1 + n ∫ G P_n P_(n−1), where G′ = (T_k − 1) / (1 − x²).
   */
  private static BigDecimal chebyshevMean(BigDecimal n, int order) {
    long[] chebyshev = chebyshev(order);
    // Entry i is the coefficient of P_(n + i − order) in x^power P_n.
    BigDecimal[] expansion = new BigDecimal[2 * order + 1];
    Arrays.fill(expansion, BigDecimal.ZERO);
    expansion[order] = BigDecimal.ONE;
    BigDecimal coefficient = BigDecimal.ZERO;
    long slope = -1;
    for (int power = 1; power < order; power++) {
      expansion = timesX(expansion, n.subtract(number(order)));
      if (power % 2 == 1) {
        // Dividing by 1 − x² sums the coefficients so far.
        slope += chebyshev[power - 1];
        coefficient =
            coefficient.add(
                expansion[order - 1].multiply(number(slope)).divide(number(power), WIDE));
      }
    }
    BigDecimal twice = n.add(n);
    return BigDecimal.ONE.add(
        coefficient.multiply(twice).divide(twice.subtract(BigDecimal.ONE), WIDE));
  }

  /** (2m + 1) x P_m = (m + 1) P_(m+1) + m P_(m−1). */
  private static BigDecimal[] timesX(BigDecimal[] expansion, BigDecimal lowest) {
    BigDecimal[] next = new BigDecimal[expansion.length];
    Arrays.fill(next, BigDecimal.ZERO);
    for (int i = 1; i < next.length - 1; i++) {
      BigDecimal m = lowest.add(number(i));
      BigDecimal down = expansion[i].multiply(m).divide(m.add(m).add(BigDecimal.ONE), WIDE);
      next[i - 1] = next[i - 1].add(down, WIDE);
      next[i + 1] = next[i + 1].add(expansion[i].subtract(down), WIDE);
    }
    return next;
  }

  /** Returns the coefficients of T_k, from the constant up. */
  private static long[] chebyshev(int order) {
    long[][] t = new long[order + 1][order + 1];
    t[0][0] = 1;
    t[1][1] = 1;
    for (int k = 2; k <= order; k++) {
      for (int i = 0; i <= k; i++) {
        t[k][i] = (i > 0 ? 2 * t[k - 1][i - 1] : 0) - t[k - 2][i];
      }
    }
    return t[order];
  }

  private static BigDecimal dimension(int q, int sites) {
    return number(q).pow(sites, WIDE);
  }

  private static BigDecimal number(long value) {
    return BigDecimal.valueOf(value);
  }
}
