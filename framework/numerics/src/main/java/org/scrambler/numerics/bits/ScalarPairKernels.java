package org.scrambler.numerics.bits;

import static org.scrambler.numerics.bits.PairDraws.WORDS;

/** One digit of {@link PairDraws}'s comparison, without SIMD. */
final class ScalarPairKernels {
  /** Where the rows of a work array start, after the four words of each generator's state. */
  static final int BOTH = 4 * WORDS;

  static final int BELOW_LOW = 5 * WORDS;
  static final int BELOW_HIGH = 6 * WORDS;
  static final int LENGTH = 7 * WORDS;

  private ScalarPairKernels() {}

  /**
   * Draws a digit of each pair's number, above those drawn so far, and updates whether the number
   * is below each bound.
   *
   * @param digits from {@code at}, four words full of a digit: the low bound's for 10, how that for
   *     11 differs, and the same for the high bound
   */
  static void compare(long[] work, long[] digits, int at) {
    for (int word = 0; word < WORDS; word++) {
      long zeros = next(work, word);
      long low = digits[at] ^ (work[BOTH + word] & digits[at + 1]);
      long high = digits[at + 2] ^ (work[BOTH + word] & digits[at + 3]);
      work[BELOW_LOW + word] = majority(zeros, low, work[BELOW_LOW + word]);
      work[BELOW_HIGH + word] = majority(zeros, high, work[BELOW_HIGH + word]);
    }
  }

  /** A number is below a bound by a digit where they differ, and otherwise by the lower digits. */
  private static long majority(long numberIsZero, long boundIsOne, long belowSoFar) {
    return (numberIsZero & boundIsOne) | (belowSoFar & (numberIsZero | boundIsOne));
  }

  private static long next(long[] state, int word) {
    long s0 = state[word];
    long s1 = state[WORDS + word];
    long s2 = state[2 * WORDS + word] ^ s0;
    long s3 = state[3 * WORDS + word];
    long result = Long.rotateLeft(s0 + s3, 23) + s0;
    s3 ^= s1;
    state[word] = s0 ^ s3;
    state[WORDS + word] = s1 ^ s2;
    state[2 * WORDS + word] = s2 ^ s1 << 17;
    state[3 * WORDS + word] = Long.rotateLeft(s3, 45);
    return result;
  }
}
