package org.scrambler.unitary.circuit;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Hermitian;

/** Converts between the API's matrices, the kernels' arrays, and the Pauli basis. */
public final class Matrices {
  public static final ComplexMatrix ONE = ComplexMatrix.identity(2);
  public static final List<ComplexMatrix> PAULIS =
      List.of(ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z);

  private static final List<ComplexMatrix> LETTERS =
      List.of(ONE, ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z);
  private static final List<ComplexMatrix> STRINGS =
      IntStream.range(0, 16).mapToObj(n -> LETTERS.get(n % 4).tensor(LETTERS.get(n / 4))).toList();
  private static final List<double[]> STRING_PARTS = STRINGS.stream().map(Matrices::parts).toList();

  private Matrices() {}

  /** Returns the entries by rows, with real and imaginary parts interleaved. */
  public static double[] parts(ComplexMatrix matrix) {
    int size = matrix.size();
    double[] parts = new double[2 * size * size];
    for (int i = 0; i < size * size; i++) {
      Complex entry = matrix.get(i / size, i % size);
      parts[2 * i] = entry.real();
      parts[2 * i + 1] = entry.imaginary();
    }
    return parts;
  }

  public static ComplexMatrix fromParts(int size, double[] parts) {
    return ComplexMatrix.of(
        size,
        (row, column) ->
            new Complex(parts[2 * (row * size + column)], parts[2 * (row * size + column) + 1]));
  }

  /** Returns the matrix over its trace, which takes out what rounding did to a state's norm. */
  public static ComplexMatrix density(Hermitian rho) {
    double trace = rho.traceOfPower(1, 1);
    return ComplexMatrix.of(
        rho.size(),
        (row, column) ->
            new Complex(rho.real(row, column) / trace, rho.imaginary(row, column) / trace));
  }

  /** Returns U† A U. */
  public static ComplexMatrix conjugated(ComplexMatrix a, ComplexMatrix u) {
    return u.adjoint().times(a).times(u);
  }

  /** Returns whether a gate is also unitary from its first site's two legs to its second's. */
  public static boolean isDualUnitary(ComplexMatrix gate, double tolerance) {
    ComplexMatrix dual =
        ComplexMatrix.of(
            4, (row, column) -> gate.get(row / 2 * 2 + column / 2, row % 2 * 2 + column % 2));
    return dual.adjoint().times(dual).distance(ComplexMatrix.identity(4)) <= tolerance;
  }

  /**
   * Returns the 16 × 16 matrix of V → U† V U on strings of two letters, which count I, X, Y, Z. The
   * string a + 4b has a on the gate's first site and b on its second.
   */
  public static DMatrixRMaj onStrings(ComplexMatrix gate) {
    DMatrixRMaj matrix = new DMatrixRMaj(16, 16);
    for (int column = 0; column < 16; column++) {
      double[] image = parts(conjugated(STRINGS.get(column), gate));
      for (int row = 0; row < 16; row++) {
        double[] string = STRING_PARTS.get(row);
        double overlap = 0;
        for (int i = 0; i < image.length; i++) {
          overlap += string[i] * image[i];
        }
        matrix.set(row, column, overlap / 4);
      }
    }
    return matrix;
  }

  /** Returns the coefficients of X, Y and Z in a Hermitian operator on a qubit. */
  public static double[] axis(ComplexMatrix operator) {
    return PAULIS.stream().mapToDouble(p -> p.times(operator).trace().real() / 2).toArray();
  }

  /** Returns the 3 × 3 matrix by which a map on a qubit's operators moves their {@link #axis}. */
  public static DMatrixRMaj onAxes(UnaryOperator<ComplexMatrix> map) {
    DMatrixRMaj matrix = new DMatrixRMaj(3, 3);
    for (int column = 0; column < 3; column++) {
      double[] image = axis(map.apply(PAULIS.get(column)));
      for (int row = 0; row < 3; row++) {
        matrix.set(row, column, image[row]);
      }
    }
    return matrix;
  }
}
