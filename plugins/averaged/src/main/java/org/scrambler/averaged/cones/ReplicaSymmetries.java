package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.ReplicaOperator;

/**
 * An orthonormal frame of a site in which each state is even or odd under three maps: reversing the
 * order of the replicas, turning their cycle by half, and transposing.
 *
 * @param states as columns, in the frame that they were found in
 * @param signs for each state, a bit for each map under which it is odd
 */
record ReplicaSymmetries(DMatrixRMaj states, int[] signs) {
  /** The bit for reversing the replicas, which takes their cycle to its adjoint. */
  static final int REVERSAL = 1;

  /** The number of combinations of signs. */
  static final int COMBINATIONS = 8;

  /** Returns the frame itself, with no sign. */
  static ReplicaSymmetries none(int dimension) {
    return new ReplicaSymmetries(CommonOps_DDRM.identity(dimension), new int[dimension]);
  }

  /** Sorts the span of orthonormal Hermitian states, which the maps must keep. */
  static ReplicaSymmetries of(List<ReplicaOperator> frame) {
    int q = frame.get(0).q();
    int k = frame.get(0).order();
    List<ComplexMatrix> matrices = frame.stream().map(ReplicaOperator::matrix).toList();
    List<DMatrixRMaj> maps =
        Stream.<UnaryOperator<ComplexMatrix>>of(
                permuting(q, k, r -> k - 1 - r),
                permuting(q, k, r -> k % 2 == 0 ? (r + k / 2) % k : r),
                state -> ComplexMatrix.of(state.size(), (i, j) -> state.get(j, i)))
            .map(map -> among(matrices, map))
            .toList();
    int d = frame.size();
    DMatrixRMaj states = new DMatrixRMaj(d, d);
    List<Integer> signs = new ArrayList<>();
    for (int sign = 0; sign < COMBINATIONS; sign++) {
      DMatrixRMaj projector = projector(maps, sign);
      for (int column = 0; column < d; column++) {
        if (projector.get(column, column) > 0.25 / d && signs.size() < d) {
          DMatrixRMaj state = cleaned(CommonOps_DDRM.extractColumn(projector, column, null));
          NormOps_DDRM.normalizeF(state);
          CommonOps_DDRM.insert(state, states, 0, signs.size());
          signs.add(sign);
          CommonOps_DDRM.multAddTransB(-1, state, state, projector);
        }
      }
    }
    return signs.size() == d && MatrixFeatures_DDRM.isOrthogonal(states, 1e-10)
        ? new ReplicaSymmetries(states, signs.stream().mapToInt(sign -> sign).toArray())
        : none(d);
  }

  /** Returns the product of (1 ± map) / 2. */
  private static DMatrixRMaj projector(List<DMatrixRMaj> maps, int sign) {
    DMatrixRMaj projector = CommonOps_DDRM.identity(maps.get(0).numRows);
    for (int i = 0; i < maps.size(); i++) {
      DMatrixRMaj image = CommonOps_DDRM.mult(projector, maps.get(i), null);
      CommonOps_DDRM.add(0.5, projector, (sign >> i & 1) == 0 ? 0.5 : -0.5, image, projector);
    }
    return projector;
  }

  private static UnaryOperator<ComplexMatrix> permuting(int q, int order, IntUnaryOperator image) {
    ComplexMatrix by =
        ReplicaOperator.permutation(q, IntStream.range(0, order).map(image).toArray()).matrix();
    return state -> by.times(state).times(by);
  }

  private static DMatrixRMaj among(List<ComplexMatrix> states, UnaryOperator<ComplexMatrix> map) {
    DMatrixRMaj matrix = new DMatrixRMaj(states.size(), states.size());
    for (int old = 0; old < states.size(); old++) {
      ComplexMatrix image = map.apply(states.get(old));
      for (int now = 0; now < states.size(); now++) {
        double trace = 0;
        for (int i = 0; i < image.size() * image.size(); i++) {
          int row = i / image.size();
          int column = i % image.size();
          trace += states.get(now).get(column, row).times(image.get(row, column)).real();
        }
        matrix.set(now, old, trace);
      }
    }
    return cleaned(matrix);
  }

  private static DMatrixRMaj cleaned(DMatrixRMaj matrix) {
    for (int i = 0; i < matrix.getNumElements(); i++) {
      matrix.set(i, Math.abs(matrix.get(i)) < 1e-10 ? 0 : matrix.get(i));
    }
    return matrix;
  }
}
