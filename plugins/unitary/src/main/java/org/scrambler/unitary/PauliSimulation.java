package org.scrambler.unitary;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.Precision;

/**
 * The engine {@code pauli}: V(t) as its 4^n real coefficients, from which traces are exact.
 *
 * @param noise how the channel moves a site's X, Y and Z
 * @param probe W, for an OTOC; without it, the one-point function is measured
 */
record PauliSimulation(
    LightCone cone,
    Extent extent,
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
  static Optional<Simulation> of(
      Readout readout, Wiring wiring, int layers, Optional<Channel> channel) {
    DMatrixRMaj noise =
        channel.map(it -> Matrices.onAxes(it::onObservable)).orElse(CommonOps_DDRM.identity(3));
    if (readout instanceof Readout.Correlator otoc && otoc.order() == 2) {
      LightCone ofV = LightCone.from(wiring, List.of(otoc.source()));
      // Noise outside the cone of W still shrinks V(t), so those gates do not cancel.
      LightCone cone = channel.isPresent() ? ofV : ofV.towards(otoc.probe());
      Optional<Probe> probe = Optional.of(new Probe(otoc.w(), otoc.probe()));
      return Optional.of(
          new PauliSimulation(
              cone, new Extent(cone, layers), noise, otoc.v(), otoc.source(), probe));
    }
    if (readout instanceof Readout.SquaredExpectation point) {
      LightCone cone = LightCone.from(wiring, List.of(point.source()));
      return Optional.of(
          new PauliSimulation(
              cone, new Extent(cone, layers), noise, point.v(), point.source(), Optional.empty()));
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
    return 2 * extent.width();
  }

  @Override
  public double seconds() {
    return extent.sum(
        n -> {
          double gates = extent.gates(n) - extent.gates(n - 1);
          return (gates + 1) * Math.scalb(SECONDS_PER_ENTRY, 2 * extent.width(n))
              + gates * SECONDS_PER_GATE;
        });
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return new PauliEvolution(this, circuit, threads);
  }
}
