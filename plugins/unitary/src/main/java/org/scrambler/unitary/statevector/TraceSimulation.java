package org.scrambler.unitary.statevector;

import java.util.List;
import java.util.Optional;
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
 * The engine {@code state-vector} for a trace, which a random state estimates: the OTOC of any
 * order, or the two-point function.
 */
public record TraceSimulation(
    Question question,
    OperatorPair pair,
    Circuits circuits,
    CausalCone cone,
    ConeSize coneSize,
    Precision precision)
    implements Simulation {
  /** A narrow cone gets idle qubits up to this number, or to L, to keep its noise low. */
  private static final int PADDED_QUBITS = 20;

  /** Below this size, floats save no time. */
  private static final int QUBITS_FOR_FLOATS = 12;

  /** Floats are used unasked only if their rounding is below this part of a state's noise. */
  private static final double NEGLIGIBLE = 0.1;

  private static final double SECONDS_PER_BYTE = 1e-10;
  private static final double SECONDS_PER_GATE = 1e-6;
  private static final double BYTES_PER_GATE = 1024;

  /** Returns the simulation in the precision asked for, or else in the cheapest that will do. */
  public static TraceSimulation of(
      Question question, Circuits circuits, Optional<Precision> asked) {
    OperatorPair pair = question.pair().orElseThrow();
    CausalCone ofV = CausalCone.from(circuits.wiring(), List.of(pair.source()));
    CausalCone cone = question.profile() ? ofV : ofV.towards(pair.probe());
    int layers = question.layers();
    ConeSize size = new ConeSize(cone, layers);
    TraceSimulation single =
        new TraceSimulation(question, pair, circuits, cone, size, Precision.SINGLE);
    boolean enough =
        single.bits() >= QUBITS_FOR_FLOATS
            && single.rounding(layers, size.gates(layers)) <= NEGLIGIBLE * single.stateNoise();
    Precision precision = asked.orElse(enough ? Precision.SINGLE : Precision.DOUBLE);
    return new TraceSimulation(question, pair, circuits, cone, size, precision);
  }

  /**
   * Estimates the rounding of a value. That of the amplitudes adds up at random; that of a repeated
   * gate acts as a slightly different circuit, whose effect grows with time.
   */
  double rounding(int layers, double gates) {
    return Gauge.errorPerGate(precision)
        * Math.max(2, pair.order())
        * (layers + Math.sqrt(gates) + 8)
        / 2;
  }

  Gauge gauge(Circuit circuit) {
    return new Gauge(circuits, circuit, precision, Gauge.repays(circuits, question.isOtoc()));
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
    double vector = StateVector.bytes(qubits(width), precision);
    return question.isOtoc()
        ? 2 * vector + BYTES_PER_GATE * coneSize.gates(Math.max(0, coneSize.layersWithin(width)))
        : pair.order() * vector;
  }

  @Override
  public int bits() {
    return qubits(coneSize.width());
  }

  @Override
  public double seconds() {
    double perGate = Math.scalb(SECONDS_PER_BYTE * precision.bytes(), bits()) + SECONDS_PER_GATE;
    return perGate * coneSize.sum(this::passes);
  }

  /** Returns the work at one time, in gates. */
  private double passes(int layers) {
    int probes = question.profile() ? coneSize.width(layers) : 1;
    return question.isOtoc()
        ? probes * ((pair.order() - 1) * coneSize.gates(layers) + 10)
        : pair.order() * (coneSize.gates(layers) - coneSize.gates(layers - 1) + 2 * probes);
  }

  /** A two-point function's variance is (1 + OTOC) / 2^n, so this is its largest. */
  @Override
  public double stateNoise() {
    return Math.sqrt(Math.scalb(question.isOtoc() ? 1.0 : 2.0, -bits()));
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return question.isOtoc()
        ? new RandomEcho(this, circuit, threads)
        : new TwoPointEvolution(this, circuit, threads);
  }
}
