package org.scrambler.numerics.linear;

import org.scrambler.numerics.Simd;

/**
 * The two inner loops. Each entry of a result is one chain of fused multiply-adds in a fixed order,
 * so that it is the same for every vector width.
 */
sealed interface Kernels permits ScalarKernels, VectorKernels {
  /** The number of columns that are stored, and worked on, together. */
  int PANEL = 16;

  /** The fastest kernels that this JVM can run. */
  Kernels BEST = Simd.AVAILABLE ? new VectorKernels() : new ScalarKernels();

  /** Does {@link Products#multiply}. */
  void multiply(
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
      int cStart);

  /**
   * Subtracts q ⊗ r from a matrix, then gives each column's product with {@code next} and its
   * squared length. Entry (i, j) is at (j / PANEL · rows + i) · PANEL + j % PANEL.
   */
  void eliminate(
      double[] matrix,
      int rows,
      int columns,
      double[] q,
      double[] r,
      double[] next,
      double[] products,
      double[] squares);
}
