package org.scrambler.unitary.statevector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.scrambler.api.Bond;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.QubitGate;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.cone.CausalCone;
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
final class EchoEvolution implements Simulation.Evolution {
  private final EchoSimulation simulation;
  private final Readout.Correlator otoc;
  private final Circuit circuit;
  private final int threads;
  private final ComplexMatrix v;
  private final ComplexMatrix w;
  private final CausalCone.Front front;

  /** The cone's gates in the order in which they act on V, and their adjoints. */
  private final List<QubitGate> gates = new ArrayList<>();

  private final List<QubitGate> adjoints = new ArrayList<>();

  EchoEvolution(EchoSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    otoc = simulation.otoc();
    v = Matrices.conjugated(otoc.v(), circuit.atObservable(otoc.source()));
    w = Matrices.conjugated(otoc.w(), circuit.atState(otoc.probe()).adjoint());
    front = simulation.cone().front();
  }

  @Override
  public void run(Simulation.Log log) {
    LongFunction<double[]> matrices = circuit.gates(Matrices::parts);
    StateVector carried = randomState();
    StateVector echo = new StateVector(carried.qubits(), simulation.precision());
    int last = simulation.coneSize().layers();
    Reading reading = beforeContact();
    int measured = 0;
    int changed = 0;
    for (int layers = 0; layers <= last; layers++) {
      double done = Math.pow((double) layers / (last + 1), 2);
      Runnable pause = () -> log.pause(done);
      if (layers > 0) {
        List<QubitGate> joined = advance(matrices);
        carried.apply(joined, threads, pause);
        changed = joined.isEmpty() ? changed : layers;
      }
      if (log.wants(layers)) {
        if (measured < changed) {
          echo.copyFrom(carried);
          reading = measure(echo, changed, pause);
          measured = changed;
        }
        log.record(layers, reading);
      }
    }
  }

  /** Returns the adjoints of the gates that the next layer adds to the cone. */
  private List<QubitGate> advance(LongFunction<double[]> matrices) {
    int known = gates.size();
    for (long number : front.advance()) {
      Bond bond = simulation.cone().wiring().bond(number);
      QubitGate gate =
          new QubitGate(qubit(bond.first()), qubit(bond.second()), matrices.apply(number));
      gates.add(gate);
      adjoints.add(gate.adjoint());
    }
    return adjoints.subList(known, adjoints.size());
  }

  /** The busiest sites get the highest bits, since a gate on a SIMD vector's lanes costs more. */
  private int qubit(int site) {
    return simulation.bits() - 1 - front.place(site);
  }

  private Reading beforeContact() {
    if (otoc.source() != otoc.probe()) {
      return Reading.exact(otoc.order() % 2 == 0 ? 1 : 0, 0);
    }
    ComplexMatrix power = Matrices.ONE;
    for (int k = 0; k < otoc.order(); k++) {
      power = power.times(v).times(w);
    }
    return Reading.exact(power.trace().real() / 2, 16 * otoc.order() * Precision.DOUBLE.roundoff());
  }

  private Reading measure(StateVector echo, int layers, Runnable pause) {
    int source = qubit(otoc.source());
    int probe = qubit(otoc.probe());
    List<QubitGate> forward = new ArrayList<>(gates);
    forward.add(onOne(w, probe));
    Collections.reverse(forward);
    List<QubitGate> backward = new ArrayList<>(adjoints);
    backward.add(0, onOne(v, source));
    for (int k = 1; k < otoc.order(); k++) {
      echo.apply(k % 2 == 1 ? forward : backward, threads, pause);
    }
    boolean even = otoc.order() % 2 == 0;
    ComplexMatrix rho =
        Matrices.density(echo.reducedDensity(new int[] {even ? source : probe}, threads, pause));
    return new Reading(
        rho.times(even ? v : w).trace().real(),
        simulation.rounding(layers, front.gates()),
        simulation.stateNoise(),
        1);
  }

  private static QubitGate onOne(ComplexMatrix operator, int qubit) {
    return new QubitGate(
        qubit, qubit == 0 ? 1 : qubit - 1, Matrices.parts(operator.tensor(Matrices.ONE)));
  }

  /** Returns a Gaussian vector in the +1 eigenspace of V, whose site is the highest bit. */
  private StateVector randomState() {
    ComplexMatrix projector = v.plus(Matrices.ONE);
    int column = projector.get(0, 0).real() >= 1 ? 0 : 1;
    StateVector state = new StateVector(simulation.bits(), simulation.precision());
    RandomGenerator random = circuit.stateStream();
    Complex up = projector.get(0, column);
    Complex down = projector.get(1, column);
    int half = 1 << state.qubits() - 1;
    for (int index = 0; index < half; index++) {
      Complex amplitude = new Complex(random.nextGaussian(), random.nextGaussian());
      Complex low = amplitude.times(up);
      Complex high = amplitude.times(down);
      state.set(index, low.real(), low.imaginary());
      state.set(half + index, high.real(), high.imaginary());
    }
    return state;
  }
}
