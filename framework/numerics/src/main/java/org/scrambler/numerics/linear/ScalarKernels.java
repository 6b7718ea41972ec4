package org.scrambler.numerics.linear;

import java.util.Arrays;

/** The kernels in plain loops, for a JVM without the Vector API. */
final class ScalarKernels implements Kernels {
  @Override
  public void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int aStart,
      int aRowStep,
      int aInnerStep,
      double[] b,
      int bStart,
      double[] c,
      int cStart) {
    Arrays.fill(c, cStart, cStart + rows * columns, 0);
    for (int i = 0; i < rows; i++) {
      int to = cStart + i * columns;
      for (int k = 0; k < inner; k++) {
        double factor = a[aStart + i * aRowStep + k * aInnerStep];
        int from = bStart + k * columns;
        for (int j = 0; j < columns; j++) {
          c[to + j] = Math.fma(factor, b[from + j], c[to + j]);
        }
      }
    }
  }

  @Override
  public void eliminate(
      double[] matrix,
      int rows,
      int columns,
      double[] q,
      double[] r,
      double[] next,
      double[] products,
      double[] squares) {
    Arrays.fill(products, 0, columns, 0);
    Arrays.fill(squares, 0, columns, 0);
    for (int first = 0; first < columns; first += PANEL) {
      int end = Math.min(columns, first + PANEL);
      for (int i = 0; i < rows; i++) {
        int row = first * rows + i * PANEL - first;
        for (int j = first; j < end; j++) {
          double x = Math.fma(-r[j], q[i], matrix[row + j]);
          matrix[row + j] = x;
          products[j] = Math.fma(x, next[i], products[j]);
          squares[j] = Math.fma(x, x, squares[j]);
        }
      }
    }
  }
}
