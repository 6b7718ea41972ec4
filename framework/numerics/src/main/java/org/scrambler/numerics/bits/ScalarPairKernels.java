package org.scrambler.numerics.bits;

/** {@link PairDraws} without SIMD. */
final class ScalarPairKernels {
  private static final int LANES = PairDraws.LANES;

  private ScalarPairKernels() {}

  /**
   * Moves two rows. A number below the low bound leaves the first set bit alone, one below the high
   * bound the other bit alone, and any other sets both.
   *
   * @param digits for each digit four words: the low bound's for 10, how that for 11 differs, and
   *     the same for the high bound
   * @param state the generators' words, the lane fastest
   */
  static void step(long[] digits, long[] state, long[] bits, int first, int second, int words) {
    long[] undecided = new long[2 * LANES];
    long[] below = new long[2 * LANES];
    for (int at = 0; at < words; at += LANES) {
      long open = 0;
      for (int i = 0; i < undecided.length; i++) {
        undecided[i] = bits[first + at + i / 2] | bits[second + at + i / 2];
        below[i] = 0;
        open |= undecided[i];
      }
      for (int k = 0; k < digits.length && open != 0; k += 4) {
        open = 0;
        for (int lane = 0; lane < LANES; lane++) {
          long random = next(state, lane);
          long both = bits[first + at + lane] & bits[second + at + lane];
          for (int bound = 0, i = 2 * lane; bound < 4; bound += 2, i++) {
            long digit = digits[k + bound] ^ (both & digits[k + bound + 1]);
            long decided = undecided[i] & (random ^ digit);
            below[i] |= decided & digit;
            undecided[i] ^= decided;
            open |= undecided[i];
          }
        }
      }
      for (int lane = 0; lane < LANES; lane++) {
        long x = bits[first + at + lane];
        long any = x | bits[second + at + lane];
        long home = any ^ below[2 * lane] ^ below[2 * lane + 1];
        long other = any ^ below[2 * lane];
        long exchange = x & (home ^ other);
        bits[first + at + lane] = other ^ exchange;
        bits[second + at + lane] = home ^ exchange;
      }
    }
  }

  private static long next(long[] state, int lane) {
    long s0 = state[lane];
    long s1 = state[LANES + lane];
    long s2 = state[2 * LANES + lane] ^ s0;
    long s3 = state[3 * LANES + lane];
    long result = Long.rotateLeft(s0 + s3, 23) + s0;
    s3 ^= s1;
    state[lane] = s0 ^ s3;
    state[LANES + lane] = s1 ^ s2;
    state[2 * LANES + lane] = s2 ^ s1 << 17;
    state[3 * LANES + lane] = Long.rotateLeft(s3, 45);
    return result;
  }
}
