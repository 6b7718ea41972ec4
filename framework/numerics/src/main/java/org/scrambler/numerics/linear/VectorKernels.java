package org.scrambler.numerics.linear;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on strips of two vectors. Masks are slow on Java 17, so the last strip runs past the
 * end of a row instead.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > PANEL / 2
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int STRIP = 2 * LANES;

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
    // What spills from the last strip lands on entries that are written later.
    for (int j = (columns - 1) / STRIP * STRIP; j >= 0; j -= STRIP) {
      for (int i = 0; i < rows; i += 4) {
        tile(
            Math.min(3, rows - 1 - i),
            inner,
            columns,
            a,
            aStart + i * aRowStep,
            aRowStep,
            aInnerStep,
            b,
            bStart + j,
            c,
            cStart + i * columns + j);
      }
    }
  }

  /** Computes four rows of a strip; those past {@code last} repeat it. */
  private static void tile(
      int last,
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
    int second = Math.min(1, last);
    int third = Math.min(2, last);
    DoubleVector c00 = DoubleVector.zero(SPECIES);
    DoubleVector c01 = c00;
    DoubleVector c10 = c00;
    DoubleVector c11 = c00;
    DoubleVector c20 = c00;
    DoubleVector c21 = c00;
    DoubleVector c30 = c00;
    DoubleVector c31 = c00;
    for (int k = 0, at = aStart, from = bStart; k < inner; k++, at += aInnerStep, from += columns) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, from);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, from + LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[at]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      factor = DoubleVector.broadcast(SPECIES, a[at + second * aRowStep]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      factor = DoubleVector.broadcast(SPECIES, a[at + third * aRowStep]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      factor = DoubleVector.broadcast(SPECIES, a[at + last * aRowStep]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
    }
    c00.intoArray(c, cStart);
    c01.intoArray(c, cStart + LANES);
    c10.intoArray(c, cStart + second * columns);
    c11.intoArray(c, cStart + second * columns + LANES);
    c20.intoArray(c, cStart + third * columns);
    c21.intoArray(c, cStart + third * columns + LANES);
    c30.intoArray(c, cStart + last * columns);
    c31.intoArray(c, cStart + last * columns + LANES);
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
    for (int j = 0; j < columns; j += STRIP) {
      strip(matrix, rows, j, q, r, next, products, squares);
    }
  }

  private static void strip(
      double[] matrix,
      int rows,
      int j,
      double[] q,
      double[] r,
      double[] next,
      double[] products,
      double[] squares) {
    DoubleVector r0 = DoubleVector.fromArray(SPECIES, r, j).neg();
    DoubleVector r1 = DoubleVector.fromArray(SPECIES, r, j + LANES).neg();
    DoubleVector product0 = DoubleVector.zero(SPECIES);
    DoubleVector product1 = product0;
    DoubleVector square0 = product0;
    DoubleVector square1 = product0;
    int start = j / PANEL * PANEL * rows + j % PANEL;
    for (int i = 0; i < rows; i++) {
      int at = start + i * PANEL;
      DoubleVector factor = DoubleVector.broadcast(SPECIES, q[i]);
      DoubleVector x0 = r0.fma(factor, DoubleVector.fromArray(SPECIES, matrix, at));
      DoubleVector x1 = r1.fma(factor, DoubleVector.fromArray(SPECIES, matrix, at + LANES));
      x0.intoArray(matrix, at);
      x1.intoArray(matrix, at + LANES);
      factor = DoubleVector.broadcast(SPECIES, next[i]);
      product0 = x0.fma(factor, product0);
      product1 = x1.fma(factor, product1);
      square0 = x0.fma(x0, square0);
      square1 = x1.fma(x1, square1);
    }
    product0.intoArray(products, j);
    product1.intoArray(products, j + LANES);
    square0.intoArray(squares, j);
    square1.intoArray(squares, j + LANES);
  }
}
