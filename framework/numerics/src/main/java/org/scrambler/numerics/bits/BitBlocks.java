package org.scrambler.numerics.bits;

/** Square blocks of 64 × 64 bits. */
public final class BitBlocks {
  private BitBlocks() {}

  /**
   * Transposes several blocks in place. They lie side by side: word w of row r is at {@code from +
   * r · words + w}, and its bit b trades places with bit r of word w in row b.
   */
  public static void transpose(long[] bits, int from, int words) {
    long mask = 0xffffffffL;
    for (int half = Long.SIZE / 2; half > 0; half /= 2, mask ^= mask << half) {
      int length = half * words;
      for (int top = from; top < from + Long.SIZE * words; top += 2 * length) {
        for (int i = top; i < top + length; i++) {
          long differing = (bits[i] >>> half ^ bits[i + length]) & mask;
          bits[i] ^= differing << half;
          bits[i + length] ^= differing;
        }
      }
    }
  }
}
