package org.scrambler.unitary.pauli;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Simulation;

/**
 * The engine {@code pauli}: V(t) as its 4^n real coefficients, from which traces are exact.
 *
 * @param noise how the channel moves a site's X, Y and Z
 * @param probe W, for an OTOC; without it, the one-point function is measured
 */
public record PauliSimulation(
    CausalCone cone,
    ConeSize coneSize,
    DMatrixRMaj noise,
    ComplexMatrix v,
    int source,
    Optional<Probe> probe)
    implements Simulation {
  private static final double SECONDS_PER_ENTRY = 4e-10;
  private static final double SECONDS_PER_GATE = 3e-5;

  /** The operator W and its site. */
  record Probe(ComplexMatrix w, int site) {}

  /** Returns the simulation, if this engine computes that readout. */
  public static Optional<Simulation> of(
      Readout readout, Wiring wiring, int layers, Optional<Channel> channel) {
    DMatrixRMaj noise =
        channel.map(it -> Matrices.onAxes(it::onObservable)).orElse(CommonOps_DDRM.identity(3));
    if (readout instanceof Readout.Correlator otoc && otoc.order() == 2) {
      CausalCone ofV = CausalCone.from(wiring, List.of(otoc.source()));
      // Noise outside the cone of W still shrinks V(t), so those gates do not cancel.
      CausalCone cone = channel.isPresent() ? ofV : ofV.towards(otoc.probe());
      Optional<Probe> probe = Optional.of(new Probe(otoc.w(), otoc.probe()));
      return Optional.of(
          new PauliSimulation(
              cone, new ConeSize(cone, layers), noise, otoc.v(), otoc.source(), probe));
    }
    if (readout instanceof Readout.SquaredExpectation point) {
      CausalCone cone = CausalCone.from(wiring, List.of(point.source()));
      return Optional.of(
          new PauliSimulation(
              cone,
              new ConeSize(cone, layers),
              noise,
              point.v(),
              point.source(),
              Optional.empty()));
    }
    return Optional.empty();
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
          return (gates + 1) * Math.scalb(SECONDS_PER_ENTRY, 2 * coneSize.width(n))
              + gates * SECONDS_PER_GATE;
        });
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return new PauliEvolution(this, circuit, threads);
  }
}
