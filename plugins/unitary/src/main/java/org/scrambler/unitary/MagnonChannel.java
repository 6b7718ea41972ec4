package org.scrambler.unitary;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Modes;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;

/** The map a → ½ Tr₁[U† (a ⊗ 1) U], which carries a magnon along a dual-unitary light cone. */
final class MagnonChannel {
  private static final double ROUNDING = 1e-9;

  /** Random gates get a prediction only if this many draws all give the same one. */
  private static final int DRAWS = 1000;

  private MagnonChannel() {}

  /** Returns the modes, if every gate is dual unitary and has the same magnon rate. */
  static Optional<Modes> modes(Circuits circuits) {
    if (circuits.periodic() && circuits.areRandom()) {
      return Optional.empty();
    }
    List<Bond> bonds = circuits.wiring().bonds();
    RandomGenerator random = RandomStreams.stream(0);
    List<ComplexMatrix> gates =
        circuits.gates().isRandom()
            ? Stream.generate(() -> circuits.gates().draw(bonds.subList(0, 1), random).get(0))
                .limit(DRAWS)
                .toList()
            : circuits.gates().draw(bonds, random).stream().distinct().toList();
    if (circuits.periodic() && gates.size() > 1
        || !gates.stream().allMatch(MagnonChannel::isDualUnitary)) {
      return Optional.empty();
    }
    OptionalDouble weight = circuits.periodic() ? repeated(gates.get(0)) : dressed(gates);
    return weight.stream()
        .filter(kept -> kept > ROUNDING)
        .mapToObj(kept -> new Modes(1, kept > 1 - ROUNDING ? 0 : -Math.log(kept) / Math.log(2)))
        .findFirst();
  }

  /** Returns ∣λ∣² for the leading eigenvalue λ on traceless operators. */
  private static OptionalDouble repeated(ComplexMatrix gate) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, false, false);
    return eigen.decompose(of(gate))
        ? IntStream.range(0, 3).mapToDouble(i -> eigen.getEigenvalue(i).getMagnitude2()).max()
        : OptionalDouble.empty();
  }

  /** Returns the part of its weight that a randomly turned operator keeps. */
  private static OptionalDouble dressed(List<ComplexMatrix> gates) {
    var weights =
        gates.stream()
            .mapToDouble(gate -> Math.pow(NormOps_DDRM.normF(of(gate)), 2) / 3)
            .summaryStatistics();
    return weights.getMax() - weights.getMin() < ROUNDING
        ? OptionalDouble.of(weights.getAverage())
        : OptionalDouble.empty();
  }

  private static DMatrixRMaj of(ComplexMatrix gate) {
    return Matrices.onAxes(
        a -> {
          ComplexMatrix moved = Matrices.conjugated(a.tensor(Matrices.ONE), gate);
          return ComplexMatrix.of(
              2, (i, j) -> moved.get(i, j).plus(moved.get(2 + i, 2 + j)).times(0.5));
        });
  }

  /** Returns whether the gate is also unitary from its first site's two legs to its second's. */
  private static boolean isDualUnitary(ComplexMatrix gate) {
    ComplexMatrix dual =
        ComplexMatrix.of(
            4, (row, column) -> gate.get(row / 2 * 2 + column / 2, row % 2 * 2 + column % 2));
    return dual.adjoint().times(dual).distance(ComplexMatrix.identity(4)) < ROUNDING;
  }
}
