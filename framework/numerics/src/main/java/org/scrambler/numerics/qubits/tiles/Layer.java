package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.List;

/**
 * A diagonal matrix, which is a product over disjoint pairs of bits, and then a turn of each bit. A
 * turn with slope t takes the two amplitudes (a, b) to (a + t b, b − t a).
 */
public final class Layer {
  private final List<Pair> pairs = new ArrayList<>();
  private final double[] slopes = new double[Storage.MOST_BITS];
  private int paired;
  private int turned;

  /** Entry 2a + b of the diagonal, with its parts interleaved, has a on the first bit. */
  private record Pair(int first, int second, double[] diagonal) {
    int mask() {
      return 1 << first | 1 << second;
    }
  }

  /** Adds a diagonal on two bits that have none yet; its entry 2a + b has a on the first. */
  public void multiply(int first, int second, double[] diagonal) {
    pairs.add(new Pair(first, second, diagonal));
    paired |= 1 << first | 1 << second;
  }

  /** Sets the turn of a bit. */
  public void turn(int bit, double slope) {
    slopes[bit] = slope;
    turned |= 1 << bit;
  }

  double slope(int bit) {
    return slopes[bit];
  }

  /** Returns the bits that are turned, as a mask. */
  int turned() {
    return turned;
  }

  /** Returns the bits on which the diagonal depends. */
  int paired() {
    return paired;
  }

  /** Returns some bits together with their partners in the diagonal. */
  int withPartners(int bits) {
    int all = bits;
    for (Pair pair : pairs) {
      all |= (pair.mask() & bits) == 0 ? 0 : pair.mask();
    }
    return all;
  }

  /**
   * Returns the factor of the diagonal on some bits, which include their partners: all real parts,
   * then all imaginary ones. The index counts the bits of the tile first, and then the others.
   */
  double[] table(int bits, int tile) {
    int size = 1 << Integer.bitCount(bits);
    double[] table = new double[2 * size];
    table[0] = 1;
    // The bits without a gate come first, where they cost no multiplication.
    int filled = 0;
    for (int bit : Masks.bits(bits & ~paired)) {
      filled |= place(bit, bits, tile);
    }
    for (int index = filled; index != 0; index = index - 1 & filled) {
      table[index] = 1;
    }
    for (Pair pair : pairs) {
      if ((pair.mask() & bits) == 0) {
        continue;
      }
      int first = place(pair.first, bits, tile);
      int second = place(pair.second, bits, tile);
      double[] diagonal = pair.diagonal;
      int index = 0;
      do {
        double re = table[index];
        double im = table[index + size];
        for (int k = 0; k < 4; k++) {
          int at = index | k / 2 * first | k % 2 * second;
          table[at] = re * diagonal[2 * k] - im * diagonal[2 * k + 1];
          table[at + size] = re * diagonal[2 * k + 1] + im * diagonal[2 * k];
        }
        index = (index - filled) & filled;
      } while (index != 0);
      filled |= first | second;
    }
    return table;
  }

  /** Returns the stride of a bit in a table. */
  private static int place(int bit, int bits, int tile) {
    int below = (1 << bit) - 1;
    int before = (tile >> bit & 1) == 1 ? tile & below : tile | below;
    return 1 << Integer.bitCount(bits & before);
  }
}
