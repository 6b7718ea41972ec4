package org.scrambler.unitary.statevector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateGate;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.engine.Probes;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Reading;

/**
 * One circuit's OTOC in one random state. With V ψ = ψ, the state χ = U† ψ has V(t) χ = χ and is
 * carried from one time to the next. Then ⟨χ∣(V(t) W)^k∣χ⟩ = ⟨χ∣W V(t) W … W∣χ⟩ reads the same from
 * both ends, so it is the mean of its middle letter in one state, k − 1 evolutions away. The other
 * eigenspace of V has the same trace, since the difference is Tr V or Tr W.
 *
 * <p>Nothing is saved: χ costs no more to make again than one reading does.
 */
final class RandomEcho implements Simulation.Evolution {
  /** Fewer gates than this are not worth a pass over χ, and wait for more. */
  private static final int FEW_GATES = 2;

  private final TraceSimulation simulation;
  private final OperatorPair pair;
  private final Circuit circuit;
  private final int threads;
  private final Gauge gauge;
  private final ComplexMatrix v;
  private final CausalCone.Front front;

  /** The cone's gates in the order in which they act on V, and their adjoints. */
  private final List<StateGate> gates = new ArrayList<>();

  private final List<StateGate> adjoints = new ArrayList<>();

  private int applied;

  RandomEcho(TraceSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    pair = simulation.pair();
    gauge = simulation.gauge(circuit);
    v = gauge.beforeGates(pair.v(), pair.source(), 0);
    front = simulation.cone().front();
  }

  @Override
  public void run(Simulation.Log log) {
    StateVector carried =
        Spins.random(
            v,
            qubit(pair.source()),
            simulation.bits(),
            simulation.precision(),
            circuit.stateStream());
    StateVector echo = new StateVector(carried.qubits(), simulation.precision());
    int last = simulation.coneSize().layers();
    List<Reading> readings = List.of();
    int changed = 0;
    for (int layers = 0; layers <= last; layers++) {
      double done = Math.pow((double) layers / (last + 1), 2);
      Runnable pause = () -> log.pause(done);
      if (layers > 0 && advance()) {
        readings = List.of();
        changed = layers;
      }
      if (owed().size() >= FEW_GATES) {
        carried.apply(owed(), threads, pause);
        applied = adjoints.size();
      }
      if (log.wants(layers)) {
        if (readings.isEmpty()) {
          double rounding = simulation.rounding(changed, front.gates());
          readings =
              Probes.read(
                  simulation.question(),
                  front.sites(),
                  probe ->
                      gates.isEmpty() || !front.sites().contains(probe)
                          ? beforeContact(probe)
                          : new Reading(
                              measure(carried, echo, probe, pause),
                              rounding,
                              simulation.stateNoise(),
                              1));
        }
        log.record(layers, readings);
      }
    }
  }

  /** Adds the next layer's gates to the cone, and returns whether there are any. */
  private boolean advance() {
    int known = gates.size();
    for (long number : front.advance()) {
      StateGate gate = gauge.gate(number, this::qubit);
      gates.add(gate);
      adjoints.add(gate.adjoint());
    }
    return gates.size() > known;
  }

  /** Returns the adjoints that the carried state lacks. */
  private List<StateGate> owed() {
    return adjoints.subList(applied, adjoints.size());
  }

  private int qubit(int site) {
    return gauge.qubit(front.place(site), simulation.bits());
  }

  private Reading beforeContact(int probe) {
    if (pair.source() != probe) {
      return Reading.exact(pair.order() % 2 == 0 ? 1 : 0, 0);
    }
    ComplexMatrix both =
        circuit.beforeGates(pair.v(), probe).times(circuit.behindGates(pair.w(), probe));
    ComplexMatrix power = Matrices.ONE;
    for (int k = 0; k < pair.order(); k++) {
      power = power.times(both);
    }
    return Reading.exact(power.trace().real() / 2, 16 * pair.order() * Precision.DOUBLE.roundoff());
  }

  private double measure(StateVector carried, StateVector echo, int probe, Runnable pause) {
    ComplexMatrix w = gauge.behindGates(pair.w(), probe, front.end());
    List<StateGate> forward = new ArrayList<>(gates);
    Collections.reverse(forward);
    forward.addAll(0, gauge.reflection(w, qubit(probe)));
    List<StateGate> backward = new ArrayList<>(adjoints);
    backward.addAll(0, gauge.reflection(v, qubit(pair.source())));
    List<StateGate> first = new ArrayList<>(owed());
    first.addAll(pair.order() > 1 ? forward : List.of());
    echo.copyFrom(carried);
    echo.apply(first, threads, pause);
    for (int k = 2; k < pair.order(); k++) {
      echo.apply(k % 2 == 1 ? forward : backward, threads, pause);
    }
    return pair.order() % 2 == 0
        ? Spins.mean(echo, v, qubit(pair.source()), threads)
        : Spins.mean(echo, w, qubit(probe), threads);
  }
}
