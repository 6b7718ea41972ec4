package org.scrambler.averaged.cones;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.scrambler.numerics.RandomStreams;

/**
 * Gates whose entries are moved at random, by more than rounding can have moved them. What that
 * does to a value measures its error.
 *
 * <p>A small value is what is left when the vacua's terms of order 1 cancel, so it is most
 * sensitive to how well the gate keeps them. The true gate keeps them exactly, and how far this one
 * misses can be measured. That is far less than the bound on its entries, so only this much of the
 * move touches the vacua.
 */
final class GateTwins {
  /** How much more a twin's entries are moved than their uncertainty. */
  private static final double EXCESS = 4;

  /** A part that is shorter than this, of a state of length 1, is rounding. */
  private static final double NONE = 1e-9;

  private GateTwins() {}

  static List<DMatrixRMaj> of(BlockFrame frame, int count) {
    DMatrixRMaj gate = frame.gate();
    DMatrixRMaj others = CommonOps_DDRM.identity(gate.numRows);
    double miss = 0;
    for (DMatrixRMaj kept : frame.keptPairs()) {
      miss = Math.max(miss, distance(CommonOps_DDRM.mult(gate, kept, null), kept));
      miss = Math.max(miss, distance(CommonOps_DDRM.multTransA(gate, kept, null), kept));
      DMatrixRMaj part = CommonOps_DDRM.mult(others, CommonOps_DDRM.mult(others, kept, null), null);
      if (NormOps_DDRM.normF(part) > NONE) {
        NormOps_DDRM.normalizeF(part);
        CommonOps_DDRM.multAddTransB(-1, part, part, others);
      }
    }
    double onVacua = miss;
    return IntStream.rangeClosed(1, count)
        .mapToObj(twin -> moved(frame, others, onVacua, RandomStreams.stream(twin)))
        .toList();
  }

  private static double distance(DMatrixRMaj some, DMatrixRMaj other) {
    return CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.subtract(some, other, null));
  }

  /** Takes the projector on the states that are no vacua, and the miss on those that are. */
  private static DMatrixRMaj moved(
      BlockFrame frame, DMatrixRMaj others, double miss, RandomGenerator random) {
    DMatrixRMaj steps = frame.error().copy();
    for (int i = 0; i < steps.getNumElements(); i++) {
      steps.times(i, EXCESS * (2 * random.nextDouble() - 1));
    }
    DMatrixRMaj twin = CommonOps_DDRM.mult(CommonOps_DDRM.mult(others, steps, null), others, null);
    for (int i = 0; i < twin.getNumElements(); i++) {
      double entry = frame.gate().get(i);
      double most = EXCESS * miss + BlockFrame.SUMS * Math.abs(entry);
      twin.plus(i, entry + most * (2 * random.nextDouble() - 1));
    }
    return twin;
  }
}
