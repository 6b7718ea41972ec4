package org.scrambler.unitary.statevector;

import java.util.List;
import java.util.stream.Stream;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Simulation;

/**
 * The engine {@code state-vector} for an OTOC in a product state: the question's own, or else a
 * random eigenstate of W on every site, whose mean is the trace. Gates outside the cone of W act on
 * that state, so the whole cone of V counts.
 */
public record ProductEchoSimulation(
    Question question,
    OperatorPair pair,
    Circuits circuits,
    CausalCone cone,
    ConeSize coneSize,
    Precision precision)
    implements Simulation {
  private static final double SECONDS_PER_BYTE = 1e-10;
  private static final double SECONDS_PER_GATE = 1e-6;
  private static final double BYTES_PER_GATE = 640;

  /** Returns the simulation. */
  public static ProductEchoSimulation of(
      Question question, Circuits circuits, Precision precision) {
    OperatorPair pair = question.pair().orElseThrow();
    CausalCone cone = CausalCone.from(circuits.wiring(), List.of(pair.source()));
    ConeSize size = new ConeSize(cone, question.layers());
    return new ProductEchoSimulation(question, pair, circuits, cone, size, precision);
  }

  @Override
  public String engine() {
    return STATE_VECTOR;
  }

  @Override
  public String variant() {
    return question.state().isPresent() ? "" : " in product states";
  }

  @Override
  public int mostSites() {
    return StateVector.MOST_QUBITS;
  }

  @Override
  public double bytes(int width) {
    return StateVector.bytes(width, precision)
        + BYTES_PER_GATE * coneSize.gates(Math.max(0, coneSize.layersWithin(width)));
  }

  @Override
  public int bits() {
    return coneSize.width();
  }

  @Override
  public double seconds() {
    int apart = question.profile() ? coneSize.width() : 1;
    if (pair.order() == 2) {
      Stream<Integer> probes =
          question.profile() ? coneSize.sites().stream() : Stream.of(pair.probe());
      apart = 1 + 2 * (int) probes.filter(site -> eigenvalue(site) == 0).count();
    }
    return apart
        * coneSize.sum(
            n ->
                (pair.order() * coneSize.gates(n) + 10)
                    * (Math.scalb(SECONDS_PER_BYTE * precision.bytes(), coneSize.width(n))
                        + SECONDS_PER_GATE));
  }

  /** Returns ±1 if a site begins in an eigenstate of W, and otherwise 0. */
  private int eigenvalue(int site) {
    return question.state().isEmpty()
        ? 1
        : ProductEcho.eigenvalue(pair.w(), question.density(site));
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return new ProductEcho(this, circuit, threads);
  }
}
