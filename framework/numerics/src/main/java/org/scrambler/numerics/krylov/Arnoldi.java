package org.scrambler.numerics.krylov;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Sorensen's implicitly restarted Arnoldi method. It keeps M V = V H + β v e_lastᵀ, with V and v
 * orthonormal, and restarts by shifting the unwanted eigenvalues out of H.
 */
public final class Arnoldi {
  /** The vectors that are needed beside the Krylov space's own. */
  public static final int EXTRA_VECTORS = 4;

  /** The residual to aim for, relative to the eigenvalue. */
  private static final double CONVERGED = 1e-12;

  private final Consumer<double[]> matrix;
  private final int capacity;
  private final LongVectors sums;
  private final double[][] basis;
  private final DMatrixRMaj h;
  private int size;

  /**
   * Allocates a Krylov space.
   *
   * @param matrix replaces x by M x
   * @param length of a vector
   * @param capacity the dimension of the space, 8 or more
   */
  public Arnoldi(Consumer<double[]> matrix, int length, int capacity, int threads) {
    this.matrix = matrix;
    this.capacity = capacity;
    sums = new LongVectors(length, threads);
    basis = new double[capacity + 1][length];
    h = new DMatrixRMaj(capacity + 1, capacity);
  }

  /**
   * Returns the first {@code count} eigenvalues by falling modulus, and any that tie with the last.
   * A degenerate one may appear once only. Those that have not converged after that many restarts
   * show it in their residuals.
   *
   * @param start fills in the first vector
   * @param count less than half the capacity
   */
  public List<Ritz> leading(Consumer<double[]> start, int count, int restarts) {
    h.zero();
    size = 0;
    start.accept(basis[0]);
    double norm = sums.norm(basis[0]);
    if (norm == 0) {
      return List.of();
    }
    sums.scale(1 / norm, basis[0]);
    for (int round = 0; ; round++) {
      while (size < capacity && (size == 0 || beta() != 0)) {
        System.arraycopy(basis[size], 0, basis[size + 1], 0, basis[0].length);
        matrix.accept(basis[size + 1]);
        size++;
        orthonormalize();
      }
      Hessenberg small = new Hessenberg(h, size);
      List<Complex_F64> values = small.eigenvalues();
      double least = values.get(Math.min(count, size) - 1).getMagnitude() * (1 - 1e-9);
      List<Complex_F64> wanted = values.stream().filter(z -> z.getMagnitude() >= least).toList();
      if (round == restarts || beta() == 0 || wanted.stream().allMatch(z -> converged(small, z))) {
        double[][] scratch = new double[EXTRA_VECTORS - 1][basis[0].length];
        return wanted.stream().map(value -> ritz(small, value, scratch)).toList();
      }
      restart(small, values, (capacity + count) / 2);
    }
  }

  private double beta() {
    return h.get(size, size - 1);
  }

  /** Makes the last vector orthonormal to the others, and adds what it loses to H's last column. */
  private void orthonormalize() {
    double[] vector = basis[size];
    double first = sums.norm(vector);
    double norm = first;
    double before = Double.POSITIVE_INFINITY;
    // Another round is needed only if one has cancelled most of the vector (Daniel et al. 1976).
    for (int round = 0; round < 3 && norm < 0.7 * before; round++) {
      before = norm;
      double[] dots = sums.dots(basis, size, vector);
      sums.add(-1, dots, basis, vector);
      for (int row = 0; row < size; row++) {
        h.add(row, size - 1, dots[row]);
      }
      norm = sums.norm(vector);
    }
    boolean invariant = norm <= 1e-14 * first;
    h.set(size, size - 1, invariant ? 0 : norm);
    sums.scale(invariant ? 0 : 1 / norm, vector);
  }

  private boolean converged(Hessenberg small, Complex_F64 value) {
    ZMatrixRMaj vector = small.eigenvector(value, false);
    double last = StrictMath.hypot(vector.getReal(size - 1, 0), vector.getImag(size - 1, 0));
    double floor = Math.ulp(1.0) * NormOps_DDRM.normF(small.matrix());
    return beta() * last <= Math.max(CONVERGED * value.getMagnitude(), floor);
  }

  private void restart(Hessenberg small, List<Complex_F64> values, int about) {
    int keep = values.get(about).imaginary < 0 ? about + 1 : about;
    values.subList(keep, size).stream().filter(z -> z.imaginary >= 0).forEach(small::shift);
    DMatrixRMaj q = small.rotations();
    double[][] weights = new double[keep + 1][size + 1];
    for (int k = 0; k <= keep; k++) {
      for (int j = 0; j < size; j++) {
        weights[k][j] = q.get(j, k) * (k < keep ? 1 : small.matrix().get(keep, keep - 1));
      }
    }
    weights[keep][size] = beta() * q.get(size - 1, keep - 1);
    sums.mix(weights, basis);
    h.zero();
    CommonOps_DDRM.extract(small.matrix(), 0, keep, 0, keep, h, 0, 0);
    size = keep;
    orthonormalize();
  }

  /** Measures the residual on the long vectors, so that it owes nothing to H. */
  private Ritz ritz(Hessenberg small, Complex_F64 value, double[][] scratch) {
    ZMatrixRMaj right = small.eigenvector(value, false);
    ZMatrixRMaj left = small.eigenvector(value, true);
    double[][] parts = new double[2][size];
    double re = 0;
    double im = 0;
    for (int j = 0; j < size; j++) {
      parts[0][j] = right.getReal(j, 0);
      parts[1][j] = right.getImag(j, 0);
      re += left.getReal(j, 0) * parts[0][j] - left.getImag(j, 0) * parts[1][j];
      im += left.getReal(j, 0) * parts[1][j] + left.getImag(j, 0) * parts[0][j];
    }
    for (int part = 0; part < 2; part++) {
      Arrays.fill(scratch[part], 0);
      sums.add(1, parts[part], basis, scratch[part]);
    }
    double[][] times = {{value.real, -value.imaginary}, {value.imaginary, value.real}};
    double residual = 0;
    for (int part = 0; part < 2; part++) {
      System.arraycopy(scratch[part], 0, scratch[2], 0, scratch[2].length);
      matrix.accept(scratch[2]);
      sums.add(-1, times[part], scratch, scratch[2]);
      residual = StrictMath.hypot(residual, sums.norm(scratch[2]));
    }
    double length = StrictMath.hypot(sums.norm(scratch[0]), sums.norm(scratch[1]));
    return new Ritz(
        value.real,
        value.imaginary,
        residual / length,
        1 / Math.max(StrictMath.hypot(re, im), Math.ulp(1.0)));
  }
}
