package org.scrambler.unitary.statevector;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Hermitian;
import org.scrambler.numerics.qubits.StateGate;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Reading;

/**
 * ψ(t) of one circuit. While the light cone is narrower than the chain, each time gets a small
 * state of its own. After that, one state is carried on for each layer of the period in turn.
 */
final class StateEvolution implements Simulation.Evolution {
  private static final int NOT_CARRYING = -1;

  private final StateSimulation simulation;
  private final Wiring wiring;
  private final Circuit circuit;
  private final int threads;
  private final Gauge gauge;
  private final List<Integer> allSites;
  private @Nullable StateVector carried;
  private int carriedLayers = NOT_CARRYING;
  private int readings;

  StateEvolution(StateSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    wiring = simulation.cone().wiring();
    Circuits all = simulation.circuits();
    gauge = new Gauge(all, circuit, simulation.precision(), Gauge.repays(all, /* echoes= */ false));
    boolean carries = simulation.carriesTo(simulation.coneSize().layers());
    allSites = IntStream.range(0, carries ? wiring.sites() : 0).boxed().toList();
  }

  @Override
  public void run(Simulation.Log log) {
    int last = simulation.coneSize().layers();
    Runnable pause = () -> log.pause((double) readings / (last + 1));
    int early = runInCone(log, pause);
    // A state that was read back is used before another replaces it.
    int first = Math.max(0, carriedLayers);
    for (int turn = 0; turn < wiring.period(); turn++) {
      for (int n = (first + turn) % wiring.period(); n <= last; n += wiring.period()) {
        if (n >= early && log.wants(n)) {
          StateVector state = carryTo(n, pause);
          log.record(n, read(state, allSites, site -> site, wiring.gatesIn(n), -shift(n), pause));
        }
      }
    }
  }

  /** Takes the readings to which no state is carried, and returns how many times those are. */
  private int runInCone(Simulation.Log log, Runnable pause) {
    CausalCone.Front front = simulation.cone().front();
    List<Long> cone = new ArrayList<>();

    int n = 0;
    for (; n <= simulation.coneSize().layers() && !simulation.carriesTo(n); n++) {
      if (n > 0) {
        LongStream.of(front.advance()).forEach(cone::add);
      }
      if (log.wants(n)) {
        long shift = shift(n);
        List<Integer> sites = List.copyOf(front.sites());
        List<StateGate> gates = new ArrayList<>();
        for (int i = cone.size() - 1; i >= 0; i--) {
          gates.add(gauge.gate(cone.get(i) - shift, front::place));
        }
        StateVector state = initial(sites, front.end() - shift);
        state.apply(gates, threads, pause);
        log.record(n, read(state, sites, front::place, gates.size(), -shift, pause));
      }
    }
    return n;
  }

  /** Returns by how much the gates' numbers are lowered, if the circuit grows at the observable. */
  private long shift(int layers) {
    return simulation.carried() ? wiring.gatesIn(layers - layers % wiring.period()) : 0;
  }

  /** Goes on by whole periods, whose gates are numbered from the initial state's end, below 0. */
  private StateVector carryTo(int layers, Runnable pause) {
    int period = wiring.period();
    if (carriedLayers > layers || carriedLayers % period != layers % period) {
      carried = null;
    }
    if (carried == null) {
      carriedLayers = layers % period;
      carried = initial(allSites, wiring.gatesIn(carriedLayers));
      apply(carried, 0, wiring.gatesIn(carriedLayers));
    }
    StateVector state = carried;
    while (carriedLayers < layers) {
      pause.run();
      long end = -wiring.gatesIn(carriedLayers - carriedLayers % period);
      apply(state, end - wiring.bonds().size(), end);
      carriedLayers += period;
    }
    return state;
  }

  private void apply(StateVector state, long start, long end) {
    List<StateGate> gates = new ArrayList<>();
    for (long number = end - 1; number >= start; number--) {
      gates.add(gauge.gate(number, site -> site));
    }
    state.apply(gates, threads, () -> {});
  }

  private StateVector initial(List<Integer> sites, long cut) {
    return Spins.product(
        sites.stream()
            .map(site -> gauge.behindGates(simulation.question().density(site), site, cut))
            .toList(),
        simulation.precision());
  }

  private List<Reading> read(
      StateVector state,
      List<Integer> sites,
      IntUnaryOperator place,
      long gates,
      long cut,
      Runnable pause) {
    int[] kept = simulation.subsystem().kept(sites).stream().mapToInt(place::applyAsInt).toArray();
    Hermitian rho = state.reducedDensity(kept, threads, pause);
    double stateError = 2 * Gauge.errorPerGate(simulation.precision()) * (gates + sites.size() + 4);
    readings++;
    IntFunction<ComplexMatrix> frames =
        site -> circuit.atObservable(site).times(gauge.basis(site, cut));
    return List.of(simulation.subsystem().read(rho, stateError, frames, threads));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(carriedLayers);
    if (carried != null) {
      carried.write(out);
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    int layers = in.readInt();
    if (layers != NOT_CARRYING && layers <= simulation.coneSize().layers()) {
      carriedLayers = layers;
      carried = new StateVector(wiring.sites(), simulation.precision());
      carried.read(in);
    }
  }
}
