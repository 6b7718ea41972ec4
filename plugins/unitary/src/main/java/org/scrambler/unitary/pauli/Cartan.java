package org.scrambler.unitary.pauli;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.unitary.circuit.Matrices;

/**
 * A gate on two qubits as U = A · exp[i (θx XX + θy YY + θz ZZ)] · B, up to a phase, where A and B
 * are products of single-site unitaries. In the magic basis they are real and orthogonal, and the
 * middle factor is diagonal.
 *
 * @param outer for each of the two sites, how V → A† V A turns its X, Y and Z
 * @param angles θx, θy and θz
 * @param inner likewise for B
 * @param residual by how much the product misses the gate, in its largest entry
 */
record Cartan(List<DMatrixRMaj> outer, double[] angles, List<DMatrixRMaj> inner, double residual) {
  private static final ComplexMatrix MAGIC =
      ComplexMatrix.of(
              new double[][] {{1, 0, 0, 0}, {0, 0, 1, 0}, {0, 0, -1, 0}, {1, 0, 0, 0}},
              new double[][] {{0, 0, 0, 1}, {0, 1, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, -1}})
          .times(Math.sqrt(0.5));

  /** For each site its X, Y and Z, which are i times these real matrices in the magic basis. */
  private static final List<List<DMatrixRMaj>> SPINS =
      List.of(
          Matrices.PAULIS.stream().map(p -> spin(p.tensor(Matrices.ONE))).toList(),
          Matrices.PAULIS.stream().map(p -> spin(Matrices.ONE.tensor(p))).toList());

  /** XX, YY and ZZ, which are diagonal in the magic basis. */
  private static final List<DMatrixRMaj> COUPLINGS =
      Matrices.PAULIS.stream()
          .map(p -> part(Matrices.conjugated(p.tensor(p), MAGIC), Complex::real))
          .toList();

  /** A mixture fails near one of six angles, one for each pair of eigenvalues. */
  private static final int MIXTURES = 8;

  private static final double GOOD_ENOUGH = 2e-15;

  static Cartan of(ComplexMatrix gate) {
    ComplexMatrix u = Matrices.conjugated(gate, MAGIC);
    ComplexMatrix square = ComplexMatrix.of(4, (row, column) -> u.get(column, row)).times(u);
    Cartan best = attempt(u, square, 0);
    for (int n = 1; n < MIXTURES && !(best.residual <= GOOD_ENOUGH); n++) {
      Cartan next = attempt(u, square, n);
      best = next.residual < best.residual ? next : best;
    }
    return best;
  }

  /** The two parts of UᵀU = Bᵀ D² B commute, so most mixtures of them have B's rows as axes. */
  private static Cartan attempt(ComplexMatrix u, ComplexMatrix square, int mixture) {
    Complex mix = Complex.phase(0.3 + mixture * Math.PI / MIXTURES);
    DMatrixRMaj b = eigenvectorRows(part(square, entry -> entry.times(mix).real()));
    if (CommonOps_DDRM.det(b) < 0) {
      CommonOps_DDRM.scaleRow(-1, b, 0);
    }
    // U Bᵀ = A D: each column is a real one times a phase.
    ComplexMatrix columns = u.times(ComplexMatrix.of(4, (i, j) -> Complex.of(b.get(j, i))));
    DMatrixRMaj a = new DMatrixRMaj(4, 4);
    double[] phases = new double[4];
    double residual = 0;
    for (int column = 0; column < 4; column++) {
      Complex twice = Complex.of(0);
      for (int row = 0; row < 4; row++) {
        twice = twice.plus(columns.get(row, column).times(columns.get(row, column)));
      }
      phases[column] = StrictMath.atan2(twice.imaginary(), twice.real()) / 2;
      Complex back = Complex.phase(-phases[column]);
      for (int row = 0; row < 4; row++) {
        Complex entry = columns.get(row, column).times(back);
        a.set(row, column, entry.real());
        residual = Math.max(residual, Math.abs(entry.imaginary()));
      }
    }
    if (CommonOps_DDRM.det(a) < 0) {
      CommonOps_DDRM.scaleCol(-1, a, 0);
      phases[0] += Math.PI;
    }
    double[] angles = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < 4; i++) {
        angles[axis] += Math.signum(COUPLINGS.get(axis).get(i, i)) * phases[i] / 4;
      }
    }
    return new Cartan(rotations(a), angles, rotations(b), residual);
  }

  private static DMatrixRMaj eigenvectorRows(DMatrixRMaj symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(4, true, true);
    if (!eigen.decompose(symmetric)) {
      // The residual then tells that this attempt failed.
      return CommonOps_DDRM.identity(4);
    }
    DMatrixRMaj rows = new DMatrixRMaj(4, 4);
    for (int row = 0; row < 4; row++) {
      System.arraycopy(eigen.getEigenVector(row).data, 0, rows.data, 4 * row, 4);
    }
    return rows;
  }

  private static List<DMatrixRMaj> rotations(DMatrixRMaj orthogonal) {
    return List.of(rotation(SPINS.get(0), orthogonal), rotation(SPINS.get(1), orthogonal));
  }

  private static DMatrixRMaj rotation(List<DMatrixRMaj> spins, DMatrixRMaj orthogonal) {
    DMatrixRMaj rotation = new DMatrixRMaj(3, 3);
    for (int column = 0; column < 3; column++) {
      DMatrixRMaj half = CommonOps_DDRM.mult(spins.get(column), orthogonal, null);
      DMatrixRMaj image = CommonOps_DDRM.multTransA(orthogonal, half, null);
      for (int row = 0; row < 3; row++) {
        DMatrixRMaj overlap = CommonOps_DDRM.elementMult(spins.get(row), image, null);
        rotation.set(row, column, CommonOps_DDRM.elementSum(overlap) / 4);
      }
    }
    return rotation;
  }

  private static DMatrixRMaj spin(ComplexMatrix pauli) {
    return part(Matrices.conjugated(pauli, MAGIC), entry -> Math.rint(entry.imaginary()));
  }

  private static DMatrixRMaj part(ComplexMatrix matrix, ToDoubleFunction<Complex> part) {
    DMatrixRMaj real = new DMatrixRMaj(4, 4);
    for (int i = 0; i < 16; i++) {
      real.set(i, part.applyAsDouble(matrix.get(i / 4, i % 4)));
    }
    return real;
  }
}
