package org.scrambler.unitary;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.scrambler.api.Bond;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Modes;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;

/**
 * The map a → ½ Tr₁[U† (a ⊗ 1) U], which carries a magnon along a dual-unitary light cone. Each of
 * the two directions has its own.
 */
final class MagnonChannel {
  private static final double ROUNDING = 1e-9;

  /** Random gates get a prediction only if this many draws all give the same one. */
  private static final int DRAWS = 1000;

  /** A magnon that decays faster than two free walls is not what an OTOC shows. */
  private static final double TWO_WALLS = 2;

  /** The magnon is compared with operators on this many sites, which three gates cover. */
  private static final int WIDE_SITES = 5;

  /** Their rate is taken between this many layers and twice as many. */
  private static final int WIDE_LAYERS = 100;

  /** It may fall short of the magnon's by this share, and by what so few layers cannot tell. */
  private static final double SHORTFALL = 0.2;

  private static final double RESOLUTION = 0.02;

  private static final ComplexMatrix SWAP =
      ComplexMatrix.of(4, (row, column) -> Complex.of(row == column % 2 * 2 + column / 2 ? 1 : 0));

  private MagnonChannel() {}

  /** Returns the modes, if the gates are dual unitary and one magnon describes them all. */
  static Optional<Modes> modes(Circuits circuits) {
    if (circuits.charge().isPresent() || (circuits.areRandom() && !circuits.areHaarDressed())) {
      return Optional.empty();
    }
    List<Bond> bonds = circuits.wiring().bonds();
    List<ComplexMatrix> gates =
        circuits.gates().isRandom()
            ? circuits.draws(DRAWS)
            : circuits.gates().draw(bonds, RandomStreams.stream(0)).stream().distinct().toList();
    if (!gates.stream().allMatch(gate -> Matrices.isDualUnitary(gate, ROUNDING))) {
      return Optional.empty();
    }
    if (circuits.areHaarDressed()) {
      return dressed(gates);
    }
    ComplexMatrix gate = gates.get(0);
    boolean alike = gate.distance(mirrored(gate)) < ROUNDING || faceOneWay(circuits.wiring());
    return gates.size() == 1 && alike ? repeated(gate) : Optional.empty();
  }

  private static boolean faceOneWay(Wiring wiring) {
    return wiring.bonds().stream()
            .map(bond -> Math.floorMod(bond.second() - bond.first(), wiring.sites()))
            .distinct()
            .count()
        == 1;
  }

  private static ComplexMatrix mirrored(ComplexMatrix gate) {
    return Matrices.conjugated(gate, SWAP);
  }

  /**
   * The OTOC's first stage, and a ring's second, see the slower direction. On an open chain the
   * magnon then takes both in turn, which one rate describes only if they agree. Where they do not,
   * the wall's rate is NaN, so that the slower of wall and magnon is not predicted.
   */
  private static Optional<Modes> repeated(ComplexMatrix gate) {
    double right = magnonRate(gate);
    double left = magnonRate(mirrored(gate));
    double slower = Math.min(right, left);
    if (!(slower < TWO_WALLS)) {
      return Optional.empty();
    }
    double wide = Math.min(wideRate(gate), wideRate(mirrored(gate)));
    return wide < (1 - SHORTFALL) * slower - RESOLUTION
        ? Optional.empty()
        : Optional.of(
            new Modes(
                Math.abs(right - left) < RESOLUTION * slower + ROUNDING ? 1 : Double.NaN, slower));
  }

  /** Returns −2 log₂ ∣λ∣ for the leading eigenvalue λ on traceless operators. */
  private static double magnonRate(ComplexMatrix gate) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, false, false);
    if (!eigen.decompose(of(gate))) {
      return Double.NaN;
    }
    return rate(
        IntStream.range(0, 3)
            .mapToDouble(i -> eigen.getEigenvalue(i).getMagnitude2())
            .max()
            .orElseThrow());
  }

  private static double rate(double weightKept) {
    return weightKept > 1 - ROUNDING ? 0 : -Math.log(weightKept) / Math.log(2);
  }

  /**
   * Returns the rate at which a random operator loses weight from a window of sites that moves
   * along the light cone. Digit k of an index is the Pauli matrix on the window's site k.
   */
  private static double wideRate(ComplexMatrix gate) {
    DMatrixRMaj transfer = Matrices.onStrings(gate);
    // The site that leaves the window must be empty, and the one that enters it is.
    DMatrixRMaj leaving =
        CommonOps_DDRM.extract(
            transfer, new int[] {0, 4, 8, 12}, 4, IntStream.range(0, 16).toArray(), 16, null);
    DMatrixRMaj entering = CommonOps_DDRM.extract(transfer, 0, 16, 0, 4);
    double[] window = RandomStreams.stream(0).doubles(1 << 2 * WIDE_SITES).toArray();
    double sum = 0;
    for (int layer = 0; layer < 2 * WIDE_LAYERS; layer++) {
      // Each product takes the lowest digits, and makes its result the highest.
      for (DMatrixRMaj step : List.of(leaving, transfer, entering)) {
        DMatrixRMaj rows = DMatrixRMaj.wrap(window.length / step.numCols, step.numCols, window);
        window = CommonOps_DDRM.multTransB(step, rows, null).data;
      }
      window[0] = 0;
      DMatrixRMaj column = DMatrixRMaj.wrap(window.length, 1, window);
      double weight = CommonOps_DDRM.dot(column, column);
      if (weight == 0) {
        return Double.POSITIVE_INFINITY;
      }
      CommonOps_DDRM.scale(1 / Math.sqrt(weight), column);
      sum += layer < WIDE_LAYERS ? 0 : -Math.log(weight) / Math.log(2);
    }
    return sum / WIDE_LAYERS;
  }

  /** Uses the part of its weight that a randomly turned operator keeps. */
  private static Optional<Modes> dressed(List<ComplexMatrix> gates) {
    var weights =
        gates.stream()
            .mapToDouble(gate -> Math.pow(NormOps_DDRM.normF(of(gate)), 2) / 3)
            .summaryStatistics();
    return weights.getMax() - weights.getMin() < ROUNDING
        ? Optional.of(new Modes(1, rate(weights.getAverage())))
        : Optional.empty();
  }

  private static DMatrixRMaj of(ComplexMatrix gate) {
    return Matrices.onAxes(
        a -> {
          ComplexMatrix moved = Matrices.conjugated(a.tensor(Matrices.ONE), gate);
          return ComplexMatrix.of(
              2, (i, j) -> moved.get(i, j).plus(moved.get(2 + i, 2 + j)).times(0.5));
        });
  }
}
