package org.scrambler.numerics.bits;

import static org.scrambler.numerics.bits.ScalarPairKernels.BELOW_HIGH;
import static org.scrambler.numerics.bits.ScalarPairKernels.BELOW_LOW;
import static org.scrambler.numerics.bits.ScalarPairKernels.BOTH;

import java.util.random.RandomGenerator;
import org.scrambler.numerics.Simd;

/**
 * A random step on pairs of bits that keeps 00, and treats the two bits alike.
 *
 * <p>Nearly all pairs move by chances that are rounded to {@link #DIGITS} binary digits: a uniform
 * number is compared with them digit by digit, a random word for each digit. A few pairs, picked at
 * random, move one by one with chances that make up for the rounding, so the step is exact. The
 * draws are the same for any width of vectors.
 */
public final class PairDraws {
  /** The words of a row. Each of them has its own generator. */
  public static final int WORDS = 64;

  private static final int PAIRS = WORDS * Long.SIZE;

  /** More digits cost more random words; fewer leave more pairs to move one by one. */
  private static final int DIGITS = 14;

  private static final int WHOLE = 1 << DIGITS;

  /** The share of pairs that move one by one. It must exceed the rounding of three chances. */
  private static final double RARE = 4.0 / WHOLE;

  private static final double MEAN_GAP = -1 / Math.log1p(-RARE);

  private final long[] digits = new long[4 * (DIGITS + 1)];
  private final long[] work = new long[ScalarPairKernels.LENGTH];

  /** The low and the high bound of a rare pair, for 10 and then for 11. */
  private final double[] rareBounds = new double[4];

  private final RandomGenerator random;
  private int nextRare;

  /**
   * Makes the step, for one thread.
   *
   * @param stay the chance that 10 stays
   * @param hop the chance that 10 becomes 01; otherwise it becomes 11
   * @param shrink the chance that 11 becomes 10, which is also that of 01
   * @param random moves the rare pairs, and seeds the xoshiro256++ generators of the others
   */
  public PairDraws(double stay, double hop, double shrink, RandomGenerator random) {
    this.random = random;
    int[] single = split(0, stay, hop);
    int[] both = split(2, shrink, shrink);
    for (int k = 0; k <= DIGITS; k++) {
      for (int bound = 0; bound < 2; bound++) {
        digits[4 * k + 2 * bound] = digit(single[bound], k);
        digits[4 * k + 2 * bound + 1] = digit(single[bound], k) ^ digit(both[bound], k);
      }
    }
    for (int i = 0; i < BOTH; i++) {
      work[i] = random.nextLong();
    }
    nextRare = gap();
  }

  /**
   * Writes each of three chances as (1 − RARE) n / WHOLE + RARE r. Returns the two bounds of the n,
   * and keeps those of the r.
   */
  private int[] split(int at, double first, double second) {
    double[] chances = {Math.max(first, 0), Math.max(second, 0), Math.max(1 - first - second, 0)};
    int[] counts = new int[3];
    int left = WHOLE;
    for (int i = 0; i < counts.length; i++) {
      counts[i] = Math.min(left, (int) (chances[i] / (1 - RARE) * WHOLE));
      left -= counts[i];
      chances[i] = (chances[i] - (1 - RARE) * counts[i] / WHOLE) / RARE;
    }
    rareBounds[at] = chances[0];
    rareBounds[at + 1] = chances[0] + chances[1];
    return new int[] {counts[0], counts[0] + counts[1]};
  }

  /**
   * Returns a word full of a bound's k-th digit, from the lowest at k = 1. Digit 0 says whether a
   * tie is below the bound, which lets a chance of 1 be written as 0.111….
   */
  private static long digit(int bound, int k) {
    return bound == WHOLE ? -1 : -(2 * bound >> k & 1);
  }

  /** Returns how many pairs come before the next rare one. */
  private int gap() {
    return (int) (-Math.log(1 - random.nextDouble()) * MEAN_GAP);
  }

  /** Moves each pair of bits of two rows, which start at those words. */
  public void step(long[] bits, int first, int second) {
    step(bits, first, second, Simd.AVAILABLE);
  }

  /**
   * A number below the low bound leaves the first set bit alone, one below the high bound the other
   * bit alone, and any other sets both.
   */
  void step(long[] bits, int first, int second, boolean simd) {
    begin(bits, first, second);
    for (int at = 4; at < digits.length; at += 4) {
      if (simd) {
        VectorPairKernels.compare(work, digits, at);
      } else {
        ScalarPairKernels.compare(work, digits, at);
      }
    }
    redrawRarePairs();
    for (int word = 0; word < WORDS; word++) {
      long x = bits[first + word];
      long y = bits[second + word];
      long other = (x | y) & ~work[BELOW_LOW + word];
      bits[first + word] = other ^ (work[BELOW_HIGH + word] & x);
      bits[second + word] = other ^ (work[BELOW_HIGH + word] & y & ~x);
    }
  }

  private void begin(long[] bits, int first, int second) {
    long low = digits[0];
    long lowChange = digits[1];
    long high = digits[2];
    long highChange = digits[3];
    for (int word = 0; word < WORDS; word++) {
      long both = bits[first + word] & bits[second + word];
      work[BOTH + word] = both;
      work[BELOW_LOW + word] = low ^ (both & lowChange);
      work[BELOW_HIGH + word] = high ^ (both & highChange);
    }
  }

  private void redrawRarePairs() {
    for (; nextRare < PAIRS; nextRare += 1 + gap()) {
      int word = nextRare / Long.SIZE;
      long bit = 1L << nextRare;
      int bounds = (work[BOTH + word] & bit) == 0 ? 0 : 2;
      double draw = random.nextDouble();
      set(BELOW_LOW + word, bit, draw < rareBounds[bounds]);
      set(BELOW_HIGH + word, bit, draw < rareBounds[bounds + 1]);
    }
    nextRare -= PAIRS;
  }

  private void set(int word, long bit, boolean value) {
    work[word] = value ? work[word] | bit : work[word] & ~bit;
  }
}
