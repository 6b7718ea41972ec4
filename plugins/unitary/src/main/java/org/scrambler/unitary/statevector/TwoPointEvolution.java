package org.scrambler.unitary.statevector;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateGate;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.engine.Probes;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Reading;

/**
 * One circuit's two-point function from random states. With V ψ = ψ, the mean of W in χ = U† ψ
 * estimates Tr[V(t) W] / 2^L, on every site at once. A power is the product over as many
 * independent states, since the square of one estimate would hold its own noise.
 */
final class TwoPointEvolution implements Simulation.Evolution {
  private final TraceSimulation simulation;
  private final OperatorPair pair;
  private final Circuit circuit;
  private final int threads;
  private final Gauge gauge;
  private final CausalCone.Front front;
  private final List<StateVector> states = new ArrayList<>();

  TwoPointEvolution(TraceSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    pair = simulation.pair();
    gauge = simulation.gauge(circuit);
    front = simulation.cone().front();
    ComplexMatrix v = gauge.beforeGates(pair.v(), pair.source(), 0);
    RandomGenerator random = circuit.stateStream();
    for (int k = 0; k < pair.order(); k++) {
      states.add(
          Spins.random(v, qubit(pair.source()), simulation.bits(), simulation.precision(), random));
    }
  }

  @Override
  public void run(Simulation.Log log) {
    int last = simulation.coneSize().layers();
    while (true) {
      if (log.wants(front.layers())) {
        log.record(
            front.layers(), Probes.read(simulation.question(), front.sites(), this::measure));
      }
      if (front.layers() == last) {
        return;
      }
      log.pause((double) front.layers() / last);
      List<StateGate> joined =
          LongStream.of(front.advance())
              .mapToObj(number -> gauge.gate(number, this::qubit).adjoint())
              .toList();
      states.forEach(state -> state.apply(joined, threads, () -> {}));
    }
  }

  private int qubit(int site) {
    return gauge.qubit(front.place(site), simulation.bits());
  }

  private Reading measure(int probe) {
    if (!front.sites().contains(probe)) {
      return Reading.exact(0, 0);
    }
    if (front.gates() == 0) {
      ComplexMatrix both =
          circuit.beforeGates(pair.v(), probe).times(circuit.behindGates(pair.w(), probe));
      double value = StrictMath.pow(both.trace().real() / 2, pair.order());
      return Reading.exact(value, 16 * pair.order() * Precision.DOUBLE.roundoff());
    }
    ComplexMatrix w = gauge.behindGates(pair.w(), probe, front.end());
    double noise = simulation.stateNoise();
    double value = 1;
    double squares = 0;
    for (StateVector state : states) {
      double mean = Spins.mean(state, w, qubit(probe), threads);
      value *= mean;
      squares += mean * mean;
    }
    // Each factor's noise and rounding are multiplied by the other factors.
    double others =
        StrictMath.pow(squares / pair.order() + noise * noise, (pair.order() - 1) / 2.0);
    return new Reading(
        value,
        others * simulation.rounding(front.layers(), front.gates()),
        others * noise * Math.sqrt(pair.order()),
        1);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(front.layers());
    for (StateVector state : states) {
      state.write(out);
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    for (int layers = in.readInt(); layers > 0; layers--) {
      front.advance();
    }
    for (StateVector state : states) {
      state.read(in);
    }
  }
}
