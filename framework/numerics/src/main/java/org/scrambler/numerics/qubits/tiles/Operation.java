package org.scrambler.numerics.qubits.tiles;

/** A small matrix that acts on a few bits of the index. */
public interface Operation {
  /** Returns those bits. */
  int[] bits();

  /**
   * Applies the matrix at each of the addresses base + offset.
   *
   * @param strides the distance in the array that each of {@link #bits} stands for
   * @param wide true to work on a whole SIMD vector at each address, false on one number
   */
  void apply(int base, int[] offsets, int[] strides, boolean wide);

  /**
   * Is told once, before it is applied, which bit of the index each other place holds. Operations
   * are told in the order in which they will act.
   *
   * @param inTile those of a vector's lanes, then those that count the offsets, the fastest first
   */
  default void prepare(int[] inTile) {}

  /** Returns a mask of bits. Two operations keep their order if these masks share one. */
  default int order() {
    return mask();
  }

  /** Returns the bits as a mask. */
  default int mask() {
    int mask = 0;
    for (int bit : bits()) {
      mask |= 1 << bit;
    }
    return mask;
  }
}
