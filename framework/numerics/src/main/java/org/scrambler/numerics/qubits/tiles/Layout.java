package org.scrambler.numerics.qubits.tiles;

import java.util.HashMap;
import java.util.Map;

/**
 * Where an index lies in an array. Strides that are powers of two would put all of a gate's
 * operands in one set of the cache, so a cache line is left empty after each row, and after each
 * 32nd row, and so on. An offset is still the sum of the strides of an index's bits.
 */
public final class Layout {
  /** The 2^8 indices of a row are adjacent in the array. */
  public static final int ROW_BITS = 8;

  private static final int LINE_BYTES = 64;
  private static final int ARRAY_HEADER_BYTES = 16;
  private static final int MOST_TABLES = 2048;

  private final int line;
  private final int origin;
  private final Map<Integer, int[]> tables = new HashMap<>();

  Layout(int numberBytes) {
    line = LINE_BYTES / numberBytes;
    origin = (LINE_BYTES - ARRAY_HEADER_BYTES) / numberBytes;
  }

  /** Returns where index 0 lies: at the start of a cache line, if the array's header does. */
  public int origin() {
    return origin;
  }

  /** Returns how far an index lies from the origin. */
  public int offset(int index) {
    return index + line * ((index >> 8) + (index >> 13) + (index >> 18) + (index >> 23));
  }

  /** Returns the offsets of all indices that have no bits outside the mask, in rising order. */
  public int[] offsets(int mask) {
    if (tables.size() > MOST_TABLES) {
      tables.clear();
    }
    return tables.computeIfAbsent(mask, this::table);
  }

  private int[] table(int mask) {
    int[] offsets = new int[1 << Integer.bitCount(mask)];
    for (int n = 0, index = 0; n < offsets.length; n++, index = (index - mask) & mask) {
      offsets[n] = offset(index);
    }
    return offsets;
  }
}
