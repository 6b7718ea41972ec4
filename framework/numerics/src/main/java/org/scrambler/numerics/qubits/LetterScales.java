package org.scrambler.numerics.qubits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Pauli vector's coefficient is the stored number times a scale for each of its letters. A turn
 * of two letters can then leave its cosine to their scales, and takes two multiplications, not
 * four.
 */
final class LetterScales {
  private static final double[] ONES = {1, 1, 1, 1};

  /** By digit, for I, X, Y and Z. That of I is 1. An array is replaced, never changed. */
  private final double[][] scales;

  LetterScales(int digits) {
    scales = new double[digits][];
    Arrays.fill(scales, ONES);
  }

  private LetterScales(double[][] scales) {
    this.scales = scales;
  }

  LetterScales copy() {
    return new LetterScales(scales.clone());
  }

  double[] of(int digit) {
    return scales[digit];
  }

  void set(int digit, double[] ofLetters) {
    scales[digit] = ofLetters;
  }

  /** Returns a digit's scales, which the caller must apply, and leaves 1 in their place. */
  double[] take(int digit) {
    double[] taken = scales[digit];
    scales[digit] = ONES;
    return taken;
  }

  boolean areOnes() {
    return Arrays.stream(scales).allMatch(it -> Arrays.equals(it, ONES));
  }

  /** Returns the scale of the string with that index. */
  double ofString(int index) {
    double product = 1;
    for (int rest = index, digit = 0; rest != 0; rest >>= 2, digit++) {
      product *= scales[digit][rest & 3];
    }
    return product;
  }

  /** Returns the scales of all strings on some whole digits, whose bits are listed lowest first. */
  double[] table(int[] bits) {
    double[] table = new double[1 << bits.length];
    table[0] = 1;
    int filled = 0;
    for (int k = 0; k < bits.length; k++) {
      int bit = bits[k];
      if (bit % 2 == 0) {
        int toX = 1 << k;
        int toY =
            1
                << IntStream.range(0, bits.length)
                    .filter(n -> bits[n] == bit + 1)
                    .findAny()
                    .orElseThrow();
        double[] letters = scales[bit / 2];
        int index = 0;
        do {
          table[index | toX] = table[index] * letters[1];
          table[index | toY] = table[index] * letters[2];
          table[index | toX | toY] = table[index] * letters[3];
          index = (index - filled) & filled;
        } while (index != 0);
        filled |= toX | toY;
      }
    }
    return table;
  }

  void write(int digits, DataOutput out) throws IOException {
    for (int digit = 0; digit < digits; digit++) {
      for (int letter = 1; letter < 4; letter++) {
        out.writeDouble(scales[digit][letter]);
      }
    }
  }

  void read(int digits, DataInput in) throws IOException {
    for (int digit = 0; digit < digits; digit++) {
      scales[digit] = new double[] {1, in.readDouble(), in.readDouble(), in.readDouble()};
    }
  }
}
