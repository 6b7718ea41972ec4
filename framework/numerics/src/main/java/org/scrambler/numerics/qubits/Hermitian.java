package org.scrambler.numerics.qubits;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.Simd;
import org.scrambler.numerics.qubits.kernels.DoubleKernels;

/** A Hermitian matrix, built as a sum of products, for the traces of its powers. */
public final class Hermitian {
  /** A product is summed over panels of 2^8 columns, so that a block of rows stays in the cache. */
  static final int PANEL_BITS = 8;

  private static final int BLOCK = 8;
  private static final int ROWS_FOR_THREADS = 64;

  /** Row r holds the entries up to the diagonal, with real and imaginary parts interleaved. */
  private final double[][] lower;

  Hermitian(int size) {
    lower = new double[size][];
    Arrays.setAll(lower, row -> new double[2 * (row + 1)]);
  }

  /** Returns the most bytes that a matrix of 2^bits rows takes, while a power's trace is found. */
  public static double bytes(int bits, int power) {
    double size = Math.scalb(1.0, bits);
    int matrices = power <= 2 ? 1 : power <= 4 ? 2 : 3;
    double panels = Math.scalb(2 * size, PANEL_BITS);
    return Double.BYTES * (matrices * size * (size + 4) + 2 * panels);
  }

  /** Returns the number of rows. */
  public int size() {
    return lower.length;
  }

  /** Returns the real part of an entry. */
  public double real(int row, int column) {
    return column <= row ? lower[row][2 * column] : lower[column][2 * row];
  }

  /** Returns the imaginary part of an entry. */
  public double imaginary(int row, int column) {
    if (row == column) {
      return 0;
    }
    return column < row ? lower[row][2 * column + 1] : -lower[column][2 * row + 1];
  }

  /** Returns the trace of a power, 1 or more. */
  public double traceOfPower(int power, int threads) {
    if (power == 1) {
      return IntStream.range(0, size()).mapToDouble(row -> real(row, row)).sum();
    }
    Hermitian half = this;
    for (int reached = 1; reached < power / 2; reached++) {
      half = half.times(this, threads);
    }
    return half.traceWith(power % 2 == 0 ? half : half.times(this, threads));
  }

  private double traceWith(Hermitian other) {
    double trace = 0;
    for (int row = 0; row < size(); row++) {
      double sum = 0;
      for (int i = 0; i < 2 * row; i++) {
        sum += lower[row][i] * other.lower[row][i];
      }
      trace += 2 * sum + real(row, row) * other.real(row, row);
    }
    return trace;
  }

  /** Returns the product with a matrix that commutes with this. */
  private Hermitian times(Hermitian other, int threads) {
    Hermitian product = new Hermitian(size());
    int width = Math.min(size(), 1 << PANEL_BITS);
    for (int start = 0; start < size(); start += width) {
      product.addProduct(panel(start, width), other.panel(start, width), threads);
    }
    return product;
  }

  private double[][] panel(int start, int width) {
    double[][] panel = new double[size()][2 * width];
    for (int row = 0; row < size(); row++) {
      for (int c = 0; c < width; c++) {
        panel[row][c] = real(row, start + c);
        panel[row][width + c] = imaginary(row, start + c);
      }
    }
    return panel;
  }

  /** Adds to an entry on or below the diagonal. */
  void add(int row, int column, double real, double imaginary) {
    lower[row][2 * column] += real;
    lower[row][2 * column + 1] += imaginary;
  }

  /** Adds the lower half of A B†. A row of a panel has its real parts, then its imaginary ones. */
  void addProduct(double[][] a, double[][] b, int threads) {
    boolean wide = Simd.AVAILABLE && a[0].length >> 1 >> DoubleKernels.LANE_BITS > 0;
    Parallel.forEach(
        size() < ROWS_FOR_THREADS ? 1 : threads,
        (size() + BLOCK - 1) / BLOCK,
        block -> {
          int end = Math.min(size(), (block + 1) * BLOCK);
          for (int column = 0; column < end; column++) {
            for (int row = Math.max(column, block * BLOCK); row < end; row++) {
              if (wide) {
                DoubleKernels.addOverlap(a[row], b[column], lower[row], 2 * column);
              } else {
                addOverlap(a[row], b[column], lower[row], 2 * column);
              }
            }
          }
        });
  }

  private static void addOverlap(double[] a, double[] b, double[] sum, int at) {
    int width = a.length / 2;
    double re = 0;
    double im = 0;
    for (int c = 0; c < width; c++) {
      re += a[c] * b[c] + a[width + c] * b[width + c];
      im += a[width + c] * b[c] - a[c] * b[width + c];
    }
    sum[at] += re;
    sum[at + 1] += im;
  }
}
