package org.scrambler.numerics.qubits;

/** A small matrix that acts on a few bits of the index. */
interface Operation {
  /** Returns those bits. */
  int[] bits();

  /**
   * Applies the matrix at each of the addresses base + offset.
   *
   * @param strides the distance in the array that each of {@link #bits} stands for
   * @param wide true to work on a whole SIMD vector at each address, false on one number
   */
  void apply(int base, int[] offsets, int[] strides, boolean wide);

  /** Returns the bits as a mask. */
  default int mask() {
    int mask = 0;
    for (int bit : bits()) {
      mask |= 1 << bit;
    }
    return mask;
  }
}
