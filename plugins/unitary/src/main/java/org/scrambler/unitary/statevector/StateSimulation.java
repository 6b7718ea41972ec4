package org.scrambler.unitary.statevector;

import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Simulation;

/**
 * The engine {@code state-vector} for what is read from ψ(t) = U_1 … U_t ∣φ⟩, exactly.
 *
 * @param carried true if ψ(t + period) is one more period applied to ψ(t), so that the cost is
 *     linear in time
 */
public record StateSimulation(
    Question question,
    Circuits circuits,
    Subsystem subsystem,
    CausalCone cone,
    ConeSize coneSize,
    Precision precision,
    boolean carried)
    implements Simulation {
  private static final double SECONDS_PER_BYTE = 1e-10;
  private static final double SECONDS_PER_PRODUCT = 3e-10;
  private static final double SECONDS_PER_GATE = 3e-6;
  private static final double BYTES_PER_GATE = 400;

  /**
   * Returns the simulation. A Floquet state can always be carried. A sampled one can if its new
   * gates are added at the observable's end, which leaves their distribution as it is. That is not
   * done for the one-point function, whose samples are thus the same on both engines.
   */
  public static StateSimulation of(Question question, Circuits circuits, Precision precision) {
    Readout readout = question.readout();
    Subsystem subsystem = Subsystem.of(readout);
    CausalCone cone = subsystem.cone(circuits.wiring());
    boolean carried = circuits.periodic() || !(readout instanceof Readout.SquaredExpectation);
    return new StateSimulation(
        question,
        circuits,
        subsystem,
        cone,
        new ConeSize(cone, question.layers()),
        precision,
        carried);
  }

  /** Returns whether a state is carried to that time, rather than made from the cone's gates. */
  boolean carriesTo(int layers) {
    return carried && coneSize.width(layers) == cone.wiring().sites();
  }

  @Override
  public String engine() {
    return STATE_VECTOR;
  }

  @Override
  public int mostSites() {
    return StateVector.MOST_QUBITS;
  }

  @Override
  public double bytes(int width) {
    return StateVector.bytes(width, precision)
        + subsystem.bytes(subsystem.mostKept(width, cone.wiring().sites()))
        + (carried
            ? 0
            : BYTES_PER_GATE * coneSize.gates(Math.max(0, coneSize.layersWithin(width))));
  }

  @Override
  public int bits() {
    return coneSize.width();
  }

  @Override
  public double seconds() {
    Wiring wiring = cone.wiring();
    return coneSize.sum(
        n -> {
          int width = coneSize.width(n);
          double gates = carriesTo(n) ? wiring.bonds().size() : coneSize.gates(n);
          double perGate = Math.scalb(SECONDS_PER_BYTE * precision.bytes(), width);
          return (gates + 4) * (perGate + SECONDS_PER_GATE)
              + Math.scalb(SECONDS_PER_PRODUCT, width + subsystem.mostKept(width, wiring.sites()));
        });
  }

  @Override
  public Evolution start(Circuit circuit, int threads) {
    return new StateEvolution(this, circuit, threads);
  }
}
