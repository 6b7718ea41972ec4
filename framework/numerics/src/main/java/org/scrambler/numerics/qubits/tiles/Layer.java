package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.List;

/**
 * A diagonal matrix, which is a product over disjoint pairs of bits, and then a turn of each bit.
 */
final class Layer {
  private final List<Move.Phases> pairs = new ArrayList<>();
  private final double[] slopes = new double[Storage.MOST_BITS];
  private int paired;
  private int turned;

  /** Sorts moves into layers, each as early as it can go. */
  static List<Layer> of(List<Move> moves) {
    List<Layer> layers = new ArrayList<>();
    // For each bit its first free slot: 2n for the phases of layer n, 2n + 1 for its turns.
    int[] free = new int[Storage.MOST_BITS];
    for (Move move : moves) {
      if (move instanceof Move.Phases pair) {
        int number = (Math.max(free[pair.first()], free[pair.second()]) + 1) / 2;
        Layer layer = numbered(number, layers);
        layer.pairs.add(pair);
        layer.paired |= pair.mask();
        free[pair.first()] = 2 * number + 1;
        free[pair.second()] = 2 * number + 1;
      } else if (move instanceof Move.Turn turn) {
        int number = free[turn.bit()] / 2;
        Layer layer = numbered(number, layers);
        layer.slopes[turn.bit()] = turn.slope();
        layer.turned |= 1 << turn.bit();
        free[turn.bit()] = 2 * number + 2;
      }
    }
    return layers;
  }

  private static Layer numbered(int number, List<Layer> layers) {
    while (layers.size() <= number) {
      layers.add(new Layer());
    }
    return layers.get(number);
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
    for (Move.Phases pair : pairs) {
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
    for (Move.Phases pair : pairs) {
      if ((pair.mask() & bits) == 0) {
        continue;
      }
      int first = place(pair.first(), bits, tile);
      int second = place(pair.second(), bits, tile);
      double[] diagonal = pair.diagonal();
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
