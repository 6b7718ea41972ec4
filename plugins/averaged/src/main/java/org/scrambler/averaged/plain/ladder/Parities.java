package org.scrambler.averaged.plain.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.ReplicaOperator;

/**
 * The parities that split the bonds. There are three candidates, which commute: exchanging the two
 * replicas, transposing them, and reversing the order of a site's levels. Those products of them
 * count that the gate and the boundary states are found to respect.
 *
 * @param basis takes orthonormal coordinates to those in states of definite parities
 * @param labels for each of those states a bit for each parity, set if it is odd; even ones first
 * @param sectors the number of labels that there could be
 */
record Parities(CoordinateChange basis, int[] labels, int sectors) {
  /** What breaks a parity by less than this is rounding. */
  private static final double ROUNDING = 2e-14;

  /**
   * Finds the parities.
   *
   * @param states of the model's frame
   * @param orthonormal takes that frame's coordinates to those of the other arguments
   * @param definite vectors that must each be even or odd
   * @param even a vector that must be even
   */
  static Parities of(
      List<ReplicaOperator> states,
      CoordinateChange orthonormal,
      double[][] gate,
      List<double[]> definite,
      double[] even) {
    int d = even.length;
    DMatrixRMaj transfer = new DMatrixRMaj(gate);
    Predicate<DMatrixRMaj> holds =
        parity ->
            commutes(CommonOps_DDRM.kron(parity, parity, null), transfer)
                && hasSign(parity, even, 1)
                && definite.stream().allMatch(v -> hasSign(parity, v, 1) || hasSign(parity, v, -1));
    List<DMatrixRMaj> group = new ArrayList<>(List.of(CommonOps_DDRM.identity(d)));
    List<DMatrixRMaj> generators = new ArrayList<>();
    for (DMatrixRMaj parity : candidates(states, orthonormal)) {
      if (group.stream().noneMatch(known -> MatrixFeatures_DDRM.isIdentical(known, parity, 1e-9))
          && holds.test(parity)) {
        generators.add(parity);
        addProducts(group, parity);
      }
    }
    return diagonalizing(generators, d);
  }

  private static Parities diagonalizing(List<DMatrixRMaj> generators, int d) {
    int sectors = 1 << generators.size();
    List<double[]> basis = new ArrayList<>();
    int[] labels = new int[d];
    for (int label = 0; label < sectors; label++) {
      for (double[] unit : CoordinateChange.identity(d)) {
        double[] part = unit;
        for (int bit = 0; bit < generators.size(); bit++) {
          int sign = (label >> bit & 1) == 0 ? 1 : -1;
          part =
              CoordinateChange.scaled(
                  0.5, CoordinateChange.plus(part, sign, image(generators.get(bit), part)));
        }
        if (basis.size() < d) {
          labels[basis.size()] = label;
          CoordinateChange.extend(basis, part);
        }
      }
    }
    return new Parities(new CoordinateChange(basis.toArray(double[][]::new)), labels, sectors);
  }

  /** Returns all products of the candidates that map the frame's span to itself. */
  private static List<DMatrixRMaj> candidates(
      List<ReplicaOperator> states, CoordinateChange orthonormal) {
    // The two permutations of two replicas are even under all three, whatever their size.
    if (states.get(0).order() > 2 || (states.get(0).order() == 2 && states.size() == 2)) {
      return List.of();
    }
    List<ComplexMatrix> matrices = states.stream().map(ReplicaOperator::matrix).toList();
    int q = states.get(0).q();
    int n = matrices.get(0).size();
    IntUnaryOperator exchanged = i -> n == q ? i : i % q * q + i / q;
    List<IntUnaryOperator> moves =
        List.of(
            entry -> exchanged.applyAsInt(entry / n) * n + exchanged.applyAsInt(entry % n),
            entry -> entry % n * n + entry / n,
            entry -> n * n - 1 - entry);
    List<DMatrixRMaj> products = new ArrayList<>(List.of(CommonOps_DDRM.identity(states.size())));
    for (IntUnaryOperator move : moves) {
      DMatrixRMaj parity = new DMatrixRMaj(orthonormal.form(orthonormal, overlaps(matrices, move)));
      // A real part that squares to 1 leaves no room for an imaginary one, or for a leak.
      if (MatrixFeatures_DDRM.isIdentity(CommonOps_DDRM.mult(parity, parity, null), ROUNDING)) {
        addProducts(products, parity);
      }
    }
    return products;
  }

  /** Returns Re ⟨a∣b with its entries moved⟩. */
  private static double[][] overlaps(List<ComplexMatrix> states, IntUnaryOperator move) {
    int n = states.get(0).size();
    double[][] overlaps = new double[states.size()][states.size()];
    for (int a = 0; a < states.size(); a++) {
      for (int b = 0; b < states.size(); b++) {
        for (int entry = 0; entry < n * n; entry++) {
          int moved = move.applyAsInt(entry);
          Complex left = states.get(a).get(entry / n, entry % n).conjugate();
          overlaps[a][b] += left.times(states.get(b).get(moved / n, moved % n)).real();
        }
      }
    }
    return overlaps;
  }

  private static void addProducts(List<DMatrixRMaj> group, DMatrixRMaj parity) {
    for (DMatrixRMaj known : List.copyOf(group)) {
      group.add(CommonOps_DDRM.mult(known, parity, null));
    }
  }

  private static boolean commutes(DMatrixRMaj a, DMatrixRMaj b) {
    return MatrixFeatures_DDRM.isIdentical(
        CommonOps_DDRM.mult(a, b, null), CommonOps_DDRM.mult(b, a, null), ROUNDING);
  }

  private static boolean hasSign(DMatrixRMaj parity, double[] vector, int sign) {
    double[] rest = CoordinateChange.plus(image(parity, vector), -sign, vector);
    return CoordinateChange.length(rest) <= ROUNDING * CoordinateChange.length(vector);
  }

  private static double[] image(DMatrixRMaj parity, double[] vector) {
    return CommonOps_DDRM.mult(parity, new DMatrixRMaj(vector), null).data;
  }
}
