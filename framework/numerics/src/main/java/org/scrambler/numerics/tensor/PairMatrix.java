package org.scrambler.numerics.tensor;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A real matrix on two sites, as [new][old] with index first·d + second. */
public final class PairMatrix {
  final int dimension;
  final double[][] entries;

  /** For each row, the columns whose entries are not zero. */
  final int[][] columns;

  /** Whether the first and the last column are those of the identity. */
  final boolean keepsEnds;

  /** Copies a d² × d² matrix. */
  public PairMatrix(double[][] matrix) {
    int size = matrix.length;
    dimension = (int) Math.round(Math.sqrt(size));
    if (dimension * dimension != size || Stream.of(matrix).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException("a matrix on two sites is d² by d², got rows: " + size);
    }
    entries = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
    columns =
        Stream.of(matrix)
            .map(row -> IntStream.range(0, size).filter(column -> row[column] != 0).toArray())
            .toArray(int[][]::new);
    keepsEnds = keeps(matrix, 0) && keeps(matrix, size - 1);
  }

  private static boolean keeps(double[][] matrix, int column) {
    return IntStream.range(0, matrix.length)
        .allMatch(row -> matrix[row][column] == (row == column ? 1 : 0));
  }

  /** Returns the transpose. */
  public PairMatrix transposed() {
    double[][] turned = new double[entries.length][entries.length];
    for (int row = 0; row < entries.length; row++) {
      for (int column : columns[row]) {
        turned[column][row] = entries[row][column];
      }
    }
    return new PairMatrix(turned);
  }
}
