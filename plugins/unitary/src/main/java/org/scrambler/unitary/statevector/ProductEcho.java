package org.scrambler.unitary.statevector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateGate;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.engine.Probes;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Reading;

/**
 * Re ⟨φ∣(V(t) W)^k∣φ⟩ of one circuit, exactly. The word M = V(t) W … V(t) reads the same from both
 * ends, so its mean is that of its middle letter, k evolutions away. If φ± are the parts of φ with
 * W = ±1, the OTOC is ⟨φ₊∣M∣φ₊⟩ − ⟨φ₋∣M∣φ₋⟩: the terms between them are imaginary.
 *
 * <p>Each time has a state of its own, on the sites that the cone has reached, so nothing is saved.
 */
final class ProductEcho implements Simulation.Evolution {
  /** A part of φ with less weight than this is the rounding of none. */
  private static final double NO_WEIGHT = 4 * Precision.DOUBLE.roundoff();

  private final ProductEchoSimulation simulation;
  private final Question question;
  private final OperatorPair pair;
  private final int threads;
  private final Gauge gauge;
  private final ComplexMatrix v;
  private final CausalCone.Front front;

  /** If no state is given, bit n says whether the site at place n has W = −1. */
  private final long drawn;

  /** The cone's gates, in the order in which they act on V. */
  private final List<Long> numbers = new ArrayList<>();

  ProductEcho(ProductEchoSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.threads = threads;
    question = simulation.question();
    pair = simulation.pair();
    Circuits all = simulation.circuits();
    gauge = new Gauge(all, circuit, simulation.precision(), Gauge.repays(all, /* echoes= */ true));
    v = gauge.beforeGates(pair.v(), pair.source(), 0);
    front = simulation.cone().front();
    drawn = circuit.stateStream().nextLong();
  }

  /** Returns ±1 if a pure state is an eigenstate of W, and otherwise 0. */
  static int eigenvalue(ComplexMatrix w, ComplexMatrix state) {
    double mean = w.times(state).trace().real();
    return 1 - Math.abs(mean) < 2 * NO_WEIGHT ? (int) Math.signum(mean) : 0;
  }

  @Override
  public void run(Simulation.Log log) {
    int last = question.layers();
    for (int layers = 0; layers <= last; layers++) {
      if (layers > 0) {
        LongStream.of(front.advance()).forEach(numbers::add);
      }
      if (log.wants(layers)) {
        double done = Math.pow((double) layers / (last + 1), 2);
        Runnable pause = () -> log.pause(done);
        Map<Integer, Double> shared =
            question.profile() && pair.order() == 2 ? ofEigenstates(pause) : Map.of();
        log.record(
            layers, Probes.read(question, front.sites(), probe -> measure(probe, shared, pause)));
      }
    }
  }

  /** At order 2, the one state V(t) φ serves each probe of whose W it is an eigenstate. */
  private Map<Integer, Double> ofEigenstates(Runnable pause) {
    List<Integer> probes =
        front.sites().stream().filter(site -> eigenvalue(pair.w(), initial(site)) != 0).toList();
    Map<Integer, Double> values = new HashMap<>();
    if (!probes.isEmpty()) {
      StateVector state = evolved(this::initial, pause);
      state.apply(backward(gates(numbers)), threads, pause);
      for (int probe : probes) {
        double mean = Spins.mean(state, w(probe), qubit(probe), threads);
        values.put(probe, eigenvalue(pair.w(), initial(probe)) * mean);
      }
    }
    return values;
  }

  private Reading measure(int probe, Map<Integer, Double> shared, Runnable pause) {
    double rounding =
        Gauge.errorPerGate(simulation.precision())
            * pair.order()
            * (front.layers() + Math.sqrt((double) front.gates()) + front.sites().size() + 8);
    if (front.sites().contains(probe)) {
      Double known = shared.get(probe);
      return Reading.exact(known != null ? known : inContact(probe, pause), rounding);
    }
    if (pair.order() % 2 == 0) {
      return Reading.exact(1, 0);
    }
    // V(t) and W commute, and the state is a product across them.
    double ofV = Spins.mean(evolved(this::initial, pause), v, qubit(pair.source()), threads);
    return Reading.exact(ofV * pair.w().times(question.density(probe)).trace().real(), rounding);
  }

  private double inContact(int probe, Runnable pause) {
    List<StateGate> gates = gates(leadingTo(probe));
    List<StateGate> backward = backward(gates);
    List<StateGate> forward = new ArrayList<>(gates);
    Collections.reverse(forward);
    forward.addAll(0, gauge.reflection(w(probe), qubit(probe)));
    double value = 0;
    for (int sign : new int[] {1, -1}) {
      ComplexMatrix part = Spins.projector(pair.w(), sign);
      double weight = part.times(initial(probe)).trace().real();
      if (weight >= NO_WEIGHT) {
        value += sign * weight * middleLetter(part, probe, forward, backward, pause);
      }
    }
    return value;
  }

  private double middleLetter(
      ComplexMatrix onProbe,
      int probe,
      List<StateGate> forward,
      List<StateGate> backward,
      Runnable pause) {
    StateVector state = evolved(site -> site == probe ? onProbe : initial(site), pause);
    for (int k = 1; k < pair.order(); k++) {
      state.apply(k % 2 == 1 ? backward : forward, threads, pause);
    }
    return pair.order() % 2 == 0
        ? Spins.mean(state, w(probe), qubit(probe), threads)
        : Spins.mean(state, v, qubit(pair.source()), threads);
  }

  /** Returns the gates in the cone of W too. The others cancel between any two V. */
  private List<Long> leadingTo(int probe) {
    Set<Integer> reached = new HashSet<>(Set.of(probe));
    List<Long> found = new ArrayList<>();
    for (int n = numbers.size() - 1; n >= 0; n--) {
      Bond bond = simulation.cone().wiring().bond(numbers.get(n));
      if (reached.contains(bond.first()) || reached.contains(bond.second())) {
        reached.addAll(List.of(bond.first(), bond.second()));
        found.add(numbers.get(n));
      }
    }
    Collections.reverse(found);
    return found;
  }

  /** Returns U applied to the product of those projectors' states. */
  private StateVector evolved(IntFunction<ComplexMatrix> projectors, Runnable pause) {
    List<ComplexMatrix> factors = new ArrayList<>(Collections.nCopies(front.sites().size(), v));
    for (int site : front.sites()) {
      factors.set(qubit(site), gauge.behindGates(projectors.apply(site), site, front.end()));
    }
    StateVector state = Spins.product(factors, simulation.precision());
    List<StateGate> gates = new ArrayList<>(gates(numbers));
    Collections.reverse(gates);
    state.apply(gates, threads, pause);
    return state;
  }

  private List<StateGate> gates(List<Long> chosen) {
    return chosen.stream().map(number -> gauge.gate(number, this::qubit)).toList();
  }

  /** Returns V, then the adjoints of those gates. */
  private List<StateGate> backward(List<StateGate> gates) {
    return Stream.concat(
            gauge.reflection(v, qubit(pair.source())).stream(),
            gates.stream().map(StateGate::adjoint))
        .toList();
  }

  private ComplexMatrix initial(int site) {
    return question.state().isPresent()
        ? question.density(site)
        : Spins.projector(pair.w(), (drawn >> front.place(site) & 1) == 0 ? 1 : -1);
  }

  private ComplexMatrix w(int probe) {
    return gauge.behindGates(pair.w(), probe, front.end());
  }

  private int qubit(int site) {
    return gauge.qubit(front.place(site), front.sites().size());
  }
}
