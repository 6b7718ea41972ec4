package org.scrambler.averaged.plain.state;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A map of two sites that keeps their joint label, as one matrix for each such label.
 *
 * @param pairs for each label, the pairs of states that have it, as first · d + second
 * @param matrices for each label, the map on those pairs, row by row as [new][old]
 */
record BlockGate(int[][] pairs, double[][] matrices) {
  /** An entry of a map of two sites. */
  @FunctionalInterface
  interface Entries {
    double get(int now, int old);
  }

  /** Takes the entries that keep the label. */
  static BlockGate of(int[] labels, int sectors, Entries entries) {
    int d = labels.length;
    int[][] pairs = new int[sectors][];
    double[][] matrices = new double[sectors][];
    for (int label = 0; label < sectors; label++) {
      int wanted = label;
      int[] some =
          IntStream.range(0, d * d)
              .filter(p -> (labels[p / d] ^ labels[p % d]) == wanted)
              .toArray();
      pairs[label] = some;
      matrices[label] =
          IntStream.range(0, some.length * some.length)
              .mapToDouble(i -> entries.get(some[i / some.length], some[i % some.length]))
              .toArray();
    }
    return new BlockGate(pairs, matrices);
  }

  /** Returns the map from first · d + second to second · d + first. */
  static IntUnaryOperator exchange(int d) {
    return pair -> pair % d * d + pair / d;
  }
}
