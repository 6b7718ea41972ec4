package org.scrambler.api;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/** An immutable square complex matrix. In a tensor product the first factor's index is slowest. */
public final class ComplexMatrix {
  /** The Pauli matrix X. */
  public static final ComplexMatrix X = of(new double[][] {{0, 1}, {1, 0}}, new double[2][2]);

  /** The Pauli matrix Y. */
  public static final ComplexMatrix Y = of(new double[2][2], new double[][] {{0, -1}, {1, 0}});

  /** The Pauli matrix Z. */
  public static final ComplexMatrix Z = of(new double[][] {{1, 0}, {0, -1}}, new double[2][2]);

  private final ZMatrixRMaj data;

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry in that row and column. */
    Complex at(int row, int column);
  }

  private ComplexMatrix(ZMatrixRMaj data) {
    this.data = data;
  }

  /** Returns the matrix with those entries, which are asked for once each, row by row. */
  public static ComplexMatrix of(int size, Entries entries) {
    ZMatrixRMaj data = new ZMatrixRMaj(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        Complex entry = entries.at(row, column);
        data.set(row, column, entry.real(), entry.imaginary());
      }
    }
    return new ComplexMatrix(data);
  }

  /** Returns the matrix with those real and imaginary parts, each a square array of rows. */
  public static ComplexMatrix of(double[][] real, double[][] imaginary) {
    int size = real.length;
    if (imaginary.length != size
        || Stream.of(real, imaginary).flatMap(Stream::of).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException("both parts must be " + size + " by " + size);
    }
    return of(size, (row, column) -> new Complex(real[row][column], imaginary[row][column]));
  }

  /** Returns the identity. */
  public static ComplexMatrix identity(int size) {
    return new ComplexMatrix(CommonOps_ZDRM.identity(size));
  }

  /** Returns the number of rows, which is that of columns. */
  public int size() {
    return data.numRows;
  }

  /** Returns one entry. */
  public Complex get(int row, int column) {
    return new Complex(data.getReal(row, column), data.getImag(row, column));
  }

  /** Returns the sum. */
  public ComplexMatrix plus(ComplexMatrix other) {
    ZMatrixRMaj sum = data.createLike();
    CommonOps_ZDRM.add(data, other.data, sum);
    return new ComplexMatrix(sum);
  }

  /** Returns the product this · other. */
  public ComplexMatrix times(ComplexMatrix other) {
    ZMatrixRMaj product = data.createLike();
    CommonOps_ZDRM.mult(data, other.data, product);
    return new ComplexMatrix(product);
  }

  /** Returns the product with a number. */
  public ComplexMatrix times(Complex factor) {
    return of(size(), (row, column) -> get(row, column).times(factor));
  }

  /** Returns the product with a real number. */
  public ComplexMatrix times(double factor) {
    return times(Complex.of(factor));
  }

  /** Returns the tensor product this ⊗ other. */
  public ComplexMatrix tensor(ComplexMatrix other) {
    int n = other.size();
    return of(
        size() * n,
        (row, column) -> get(row / n, column / n).times(other.get(row % n, column % n)));
  }

  /** Returns the conjugate transpose. */
  public ComplexMatrix adjoint() {
    return new ComplexMatrix(CommonOps_ZDRM.transposeConjugate(data, null));
  }

  /**
   * Returns the inverse.
   *
   * @throws ArithmeticException if the matrix is singular
   */
  public ComplexMatrix inverse() {
    ZMatrixRMaj inverse = data.createLike();
    if (!CommonOps_ZDRM.invert(data, inverse)
        || !Arrays.stream(inverse.data).allMatch(Double::isFinite)) {
      throw new ArithmeticException("the matrix is singular");
    }
    return new ComplexMatrix(inverse);
  }

  /** Returns the sum of the diagonal. */
  public Complex trace() {
    Complex sum = Complex.of(0);
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(get(i, i));
    }
    return sum;
  }

  /** Returns the largest modulus of an entry of this − other; NaN if an entry is NaN. */
  public double distance(ComplexMatrix other) {
    double[] difference = plus(other.times(-1)).data.data;
    double largest = 0;
    for (int i = 0; i < difference.length; i += 2) {
      largest = Math.max(largest, Math.hypot(difference[i], difference[i + 1]));
    }
    return largest;
  }

  /** Returns exp(i angle · this), for a matrix whose square is 1, such as a product of Paulis. */
  public ComplexMatrix rotation(double angle) {
    if (!(times(this).distance(identity(size())) < 1e-12)) {
      throw new IllegalArgumentException("the axis of a rotation must square to the identity");
    }
    Complex phase = Complex.phase(angle);
    return identity(size()).times(phase.real()).plus(times(new Complex(0, phase.imaginary())));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix matrix && Arrays.equals(data.data, matrix.data.data);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(data.data);
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
