package org.scrambler.numerics.bits;

import java.util.random.RandomGenerator;
import org.scrambler.numerics.Simd;

/**
 * A random step on pairs of bits that keeps 00, and treats the two bits alike. A uniform number is
 * compared with the chances digit by digit, a random word for each digit, until every bit of four
 * words is decided: about ten digits, and exact to 2^−63. The draws are the same with and without
 * SIMD.
 */
public final class PairDraws {
  /** Rows are whole multiples of this many words. */
  public static final int LANES = 4;

  static final int DIGITS = 63;

  private final long[] digits = new long[4 * DIGITS];
  private final long[] state = new long[4 * LANES];

  /**
   * Makes the step, for one thread.
   *
   * @param stay the chance that 10 stays
   * @param hop the chance that 10 becomes 01; otherwise it becomes 11
   * @param shrink the chance that 11 becomes 10, which is also that of 01
   * @param seeds gives the state of the four xoshiro256++ generators that this draws from
   */
  public PairDraws(double stay, double hop, double shrink, RandomGenerator seeds) {
    double[] bounds = {stay, shrink, stay + hop, 2 * shrink};
    for (int k = 0; k < DIGITS; k++) {
      for (int b = 0; b < bounds.length; b += 2) {
        digits[4 * k + b] = digit(bounds[b], k);
        digits[4 * k + b + 1] = digit(bounds[b], k) ^ digit(bounds[b + 1], k);
      }
    }
    for (int i = 0; i < state.length; i++) {
      state[i] = seeds.nextLong();
    }
  }

  /** Returns a word full of the chance's k-th binary digit; a chance of 1 is 0.111…. */
  private static long digit(double chance, int k) {
    long fixed = (long) Math.scalb(Math.max(chance, 0), DIGITS);
    return -(fixed >>> DIGITS - 1 - k & 1);
  }

  /** Moves each pair of bits of two rows, which start at those words. */
  public void step(long[] bits, int first, int second, int words) {
    if (Simd.AVAILABLE && VectorPairKernels.SUITS) {
      VectorPairKernels.step(digits, state, bits, first, second, words);
    } else {
      stepPlainly(bits, first, second, words);
    }
  }

  void stepPlainly(long[] bits, int first, int second, int words) {
    ScalarPairKernels.step(digits, state, bits, first, second, words);
  }
}
