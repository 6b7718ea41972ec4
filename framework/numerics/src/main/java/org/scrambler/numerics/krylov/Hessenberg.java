package org.scrambler.numerics.krylov;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The small upper Hessenberg matrix H of an Arnoldi factorization. */
final class Hessenberg {
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj rotations;
  private final int size;

  /** Copies the first rows and columns. */
  Hessenberg(DMatrixRMaj whole, int size) {
    this.size = size;
    matrix = CommonOps_DDRM.extract(whole, 0, size, 0, size);
    rotations = CommonOps_DDRM.identity(size);
  }

  DMatrixRMaj matrix() {
    return matrix;
  }

  /** Returns the Q by which the shifts so far have made H into Qᵀ H Q. */
  DMatrixRMaj rotations() {
    return rotations;
  }

  /** Returns the eigenvalues by falling modulus, each conjugate pair together. */
  List<Complex_F64> eigenvalues() {
    // QR iterations that stall on a matrix seldom do on its transpose.
    for (DMatrixRMaj form : List.of(matrix.copy(), CommonOps_DDRM.transpose(matrix, null))) {
      EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, false);
      if (eigen.decompose(form)) {
        return IntStream.range(0, size)
            .mapToObj(eigen::getEigenvalue)
            .sorted(
                Comparator.comparingDouble(Complex_F64::getMagnitude2)
                    .thenComparingDouble(Complex_F64::getReal)
                    .thenComparingDouble(Complex_F64::getImaginary)
                    .reversed())
            .toList();
      }
    }
    throw new ArithmeticException("the eigenvalues of a Hessenberg matrix did not converge");
  }

  /** Returns a unit eigenvector of H or of Hᵀ, by inverse iteration. */
  ZMatrixRMaj eigenvector(Complex_F64 value, boolean transposed) {
    ZMatrixRMaj shifted = new ZMatrixRMaj(size, size);
    ZMatrixRMaj vector = new ZMatrixRMaj(size, 1);
    // Stepping off the eigenvalue keeps the matrix from being exactly singular.
    double step = Math.ulp(1.0) * Math.max(NormOps_DDRM.normF(matrix), 1e-100);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        shifted.setReal(
            row, column, transposed ? matrix.get(column, row) : matrix.get(row, column));
      }
      shifted.set(row, row, matrix.get(row, row) - value.real - step, -value.imaginary);
      vector.setReal(row, 0, 1 / Math.sqrt(row + 1.0));
    }
    LinearSolverDense<ZMatrixRMaj> solver = LinearSolverFactory_ZDRM.lu(size);
    solver.setA(shifted);
    for (int round = 0; round < 2; round++) {
      ZMatrixRMaj next = vector.createLike();
      solver.solve(vector, next);
      double norm = NormOps_ZDRM.normF(next);
      if (norm > 0 && Double.isFinite(norm)) {
        vector = next;
      }
      CommonOps_ZDRM.scale(1 / NormOps_ZDRM.normF(vector), 0, vector);
    }
    return vector;
  }

  /** Takes one implicit QR step, with a real shift or with a complex one and its conjugate. */
  void shift(Complex_F64 by) {
    double a = matrix.get(0, 0) - by.real;
    double below = matrix.get(1, 0);
    double[] column =
        by.isReal()
            ? new double[] {a, below}
            : new double[] {
              a * a + by.imaginary * by.imaginary + matrix.get(0, 1) * below,
              below * (a + matrix.get(1, 1) - by.real),
              below * matrix.get(2, 1)
            };
    for (int row = column.length - 1; row > 0; row--) {
      column[row - 1] = rotate(row, column[row - 1], column[row]);
    }
    for (int j = 0; j < size - 2; j++) {
      for (int row = Math.min(j + 3, size - 1); row > j + 1; row--) {
        rotate(row, matrix.get(row - 1, j), matrix.get(row, j));
        matrix.set(row, j, 0);
      }
    }
  }

  /** Turns the coordinates row−1 and row so that (x, y) becomes (r, 0), and returns r. */
  private double rotate(int row, double x, double y) {
    if (y == 0) {
      return x;
    }
    double length = StrictMath.hypot(x, y);
    double cos = x / length;
    double sin = y / length;
    turn(matrix.data, (row - 1) * size, row * size, 1, cos, sin);
    turn(matrix.data, row - 1, row, size, cos, sin);
    turn(rotations.data, row - 1, row, size, cos, sin);
    return length;
  }

  private void turn(double[] data, int first, int second, int stride, double cos, double sin) {
    for (int i = 0; i < size * stride; i += stride) {
      double x = data[first + i];
      double y = data[second + i];
      data[first + i] = cos * x + sin * y;
      data[second + i] = cos * y - sin * x;
    }
  }
}
