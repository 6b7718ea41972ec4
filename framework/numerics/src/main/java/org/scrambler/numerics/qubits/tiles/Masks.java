package org.scrambler.numerics.qubits.tiles;

/** Sets of an index's bits, each as an integer. */
public final class Masks {
  private Masks() {}

  /** Returns that many of a mask's lowest bits, or all that it has. */
  public static int lowest(int mask, int count) {
    int rest = mask;
    for (int n = 0; n < count; n++) {
      rest &= rest - 1;
    }
    return mask & ~rest;
  }

  /** Returns the numbers of a mask's bits, in rising order. */
  public static int[] bits(int mask) {
    int[] bits = new int[Integer.bitCount(mask)];
    for (int rest = mask, k = 0; rest != 0; rest &= rest - 1, k++) {
      bits[k] = Integer.numberOfTrailingZeros(rest);
    }
    return bits;
  }

  /** Returns the index that has the digits of a number on the bits of a mask. */
  public static int spread(int number, int mask) {
    int index = 0;
    for (int rest = mask, k = 0; rest != 0; rest &= rest - 1, k++) {
      index |= (number >> k & 1) * Integer.lowestOneBit(rest);
    }
    return index;
  }

  /** Returns a mask with each of its bits moved to the bit {@code to[bit]}. */
  public static int moved(int mask, int[] to) {
    int moved = 0;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      moved |= 1 << to[Integer.numberOfTrailingZeros(rest)];
    }
    return moved;
  }

  /** Returns the number that an index has on the bits of a mask. */
  static int gathered(int index, int mask) {
    int number = 0;
    for (int rest = mask, k = 0; rest != 0; rest &= rest - 1, k++) {
      number |= (index >> Integer.numberOfTrailingZeros(rest) & 1) << k;
    }
    return number;
  }
}
