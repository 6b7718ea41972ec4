package org.scrambler.unitary.statevector;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Simulation;

/** The engine {@code state-vector} for an OTOC of any order: one random state for the trace. */
public record EchoSimulation(
    Readout.Correlator otoc, CausalCone cone, ConeSize coneSize, Precision precision)
    implements Simulation {
  /** A narrow cone gets idle qubits up to this number, or to L, to keep its noise low. */
  private static final int PADDED_QUBITS = 20;

  /** Below this size, floats save no time. */
  private static final int QUBITS_FOR_FLOATS = 12;

  /** Floats are used unasked only if their rounding is below this part of a state's noise. */
  private static final double NEGLIGIBLE = 0.1;

  private static final double SECONDS_PER_BYTE = 1e-10;
  private static final double SECONDS_PER_GATE = 1e-6;
  private static final double BYTES_PER_GATE = 640;

  /** Returns the simulation in the precision asked for, or else in the cheapest that will do. */
  public static EchoSimulation of(
      Readout.Correlator otoc, Wiring wiring, int layers, Optional<Precision> asked) {
    CausalCone cone = CausalCone.from(wiring, List.of(otoc.source())).towards(otoc.probe());
    ConeSize coneSize = new ConeSize(cone, layers);
    EchoSimulation single = new EchoSimulation(otoc, cone, coneSize, Precision.SINGLE);
    boolean enough =
        single.bits() >= QUBITS_FOR_FLOATS
            && single.rounding(layers, coneSize.gates(layers)) <= NEGLIGIBLE * single.stateNoise();
    return new EchoSimulation(
        otoc, cone, coneSize, asked.orElse(enough ? Precision.SINGLE : Precision.DOUBLE));
  }

  /**
   * Estimates the rounding of a value. That of the amplitudes adds up at random; that of a repeated
   * gate acts as a slightly different circuit, whose effect grows with time.
   */
  double rounding(int layers, double gates) {
    return precision.roundoff() * otoc.order() * (layers + Math.sqrt(gates) + 8) / 2;
  }

  @Override
  public String engine() {
    return STATE_VECTOR;
  }

  @Override
  public int mostSites() {
    return StateVector.MOST_QUBITS;
  }

  private int qubits(int width) {
    return Math.max(width, Math.min(PADDED_QUBITS, cone.wiring().sites()));
  }

  @Override
  public double bytes(int width) {
    return 2 * StateVector.bytes(qubits(width), precision)
        + BYTES_PER_GATE * coneSize.gates(Math.max(0, coneSize.layersWithin(width)));
  }

  @Override
  public int bits() {
    return qubits(coneSize.width());
  }

  @Override
  public double seconds() {
    double perGate = Math.scalb(SECONDS_PER_BYTE * precision.bytes(), bits()) + SECONDS_PER_GATE;
    return perGate * coneSize.sum(n -> (otoc.order() - 1) * coneSize.gates(n) + 10);
  }

  @Override
  public double stateNoise() {
    return Math.sqrt(Math.scalb(1.0, -bits()));
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return new EchoEvolution(this, circuit, threads);
  }
}
