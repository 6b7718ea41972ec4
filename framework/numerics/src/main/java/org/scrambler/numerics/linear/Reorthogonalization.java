package org.scrambler.numerics.linear;

/** What a {@link PivotedQr} falls back to where rounding has cost Q its orthogonality. */
final class Reorthogonalization {
  /** Q has failed if two of its columns have a larger product. */
  static final double ALLOWED = 1e-6;

  private Reorthogonalization() {}

  /** Looks at the last column, which comes from the smallest pivot and so is the worst. */
  static boolean isNeeded(double[] q, int rows, int rank) {
    for (int k = 0; k < rank - 1; k++) {
      if (Math.abs(product(q, rows, k, rank - 1)) > ALLOWED) {
        return true;
      }
    }
    return false;
  }

  /** Factors Q = Q′ · T by iterated Gram–Schmidt, and replaces Q and R by Q′ and T · R. */
  static void apply(double[] q, int rows, double[] r, int columns, int rank) {
    for (int k = 0; k < rank; k++) {
      double length = 0;
      for (int turn = 0; turn < 3 && length < 0.7; turn++) {
        for (int earlier = 0; earlier < k; earlier++) {
          double share = product(q, rows, earlier, k);
          add(q, rows, k, -share, earlier);
          add(r, columns, earlier, share, k);
        }
        length = Math.sqrt(product(q, rows, k, k));
        scale(q, rows, k, length == 0 ? 0 : 1 / length);
        scale(r, columns, k, length);
      }
    }
  }

  private static double product(double[] vectors, int size, int first, int second) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += vectors[first * size + i] * vectors[second * size + i];
    }
    return sum;
  }

  private static void add(double[] vectors, int size, int to, double factor, int from) {
    for (int i = 0; i < size; i++) {
      vectors[to * size + i] += factor * vectors[from * size + i];
    }
  }

  private static void scale(double[] vectors, int size, int which, double factor) {
    for (int i = 0; i < size; i++) {
      vectors[which * size + i] *= factor;
    }
  }
}
