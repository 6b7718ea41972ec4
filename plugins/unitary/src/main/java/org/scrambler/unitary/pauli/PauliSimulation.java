package org.scrambler.unitary.pauli;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Simulation;

/**
 * The engine {@code pauli}: V(t) as its 4^n real coefficients, from which traces are exact.
 *
 * @param noise how the channel moves a site's X, Y and Z
 */
public record PauliSimulation(
    Question question,
    CausalCone cone,
    ConeSize coneSize,
    DMatrixRMaj noise,
    ComplexMatrix v,
    int source)
    implements Simulation {
  /** What this engine computes, in words. */
  public static final String SCOPE =
      "the OTOC of order 2 without a state, and the one-point and two-point functions";

  private static final double SECONDS_PER_ENTRY = 4e-10;
  private static final double SECONDS_PER_GATE = 3e-5;

  /** Returns the simulation, if this engine answers that question. */
  public static Optional<Simulation> of(Question question, Wiring wiring) {
    if (question.readout() instanceof Readout.SquaredExpectation point) {
      CausalCone cone = CausalCone.from(wiring, List.of(point.source()));
      return Optional.of(of(question, cone, point.v(), point.source()));
    }
    return question
        .pair()
        .filter(pair -> !question.isOtoc() || (pair.order() == 2 && question.state().isEmpty()))
        .map(pair -> of(question, cone(question, pair, wiring), pair.v(), pair.source()));
  }

  private static CausalCone cone(Question question, OperatorPair pair, Wiring wiring) {
    CausalCone ofV = CausalCone.from(wiring, List.of(pair.source()));
    // Noise outside the cone of W still shrinks V(t), which an OTOC sees.
    boolean whole = question.profile() || (question.isOtoc() && question.noise().isPresent());
    return whole ? ofV : ofV.towards(pair.probe());
  }

  private static Simulation of(Question question, CausalCone cone, ComplexMatrix v, int source) {
    DMatrixRMaj noise =
        question
            .noise()
            .map(it -> Matrices.onAxes(it::onObservable))
            .orElse(CommonOps_DDRM.identity(3));
    return new PauliSimulation(
        question, cone, new ConeSize(cone, question.layers()), noise, v, source);
  }

  @Override
  public String engine() {
    return PAULI;
  }

  @Override
  public Precision precision() {
    return Precision.DOUBLE;
  }

  @Override
  public int mostSites() {
    return PauliVector.MOST_DIGITS;
  }

  @Override
  public double bytes(int width) {
    return PauliVector.bytes(width);
  }

  @Override
  public int bits() {
    return 2 * coneSize.width();
  }

  @Override
  public double seconds() {
    return coneSize.sum(
        n -> {
          double gates = coneSize.gates(n) - coneSize.gates(n - 1);
          int sums = question.profile() && question.isOtoc() ? coneSize.width(n) : 1;
          return (gates + sums) * Math.scalb(SECONDS_PER_ENTRY, 2 * coneSize.width(n))
              + gates * SECONDS_PER_GATE;
        });
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return new PauliEvolution(this, circuit, threads);
  }
}
