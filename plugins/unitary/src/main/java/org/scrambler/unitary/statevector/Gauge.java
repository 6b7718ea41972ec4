package org.scrambler.unitary.statevector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Crossing;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.QubitGate;
import org.scrambler.numerics.qubits.StateGate;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;

/**
 * The gates of one circuit, in bases that make them cheap. Between two gates a qubit may be held in
 * any basis. A dual-unitary gate takes one axis of each qubit to an axis of the other. If the first
 * is called Z and the second lies in the XZ plane, the gate is a {@link Crossing}.
 *
 * <p>A cut c lies between the gates numbered below c, which are nearer the observable, and the
 * rest. The basis at a cut depends on the two gates beside it alone, and on no light cone.
 */
final class Gauge {
  /** A gate is dual unitary if it misses that by no more than the rounding of a few products. */
  private static final double LEAST_TOLERANCE = 32 * Precision.DOUBLE.roundoff();

  private static final int MOST_KEPT = 4096;

  /** This holds for floats on AVX-512. It is fixed, so that a seed gives one state on any CPU. */
  private static final int LANE_QUBITS = 4;

  private final Circuit circuit;
  private final Wiring wiring;
  private final boolean periodic;
  private final double tolerance;
  private final LongFunction<ComplexMatrix> matrices;
  private final boolean turned;
  private final Map<Long, KeptAxes> axes = new HashMap<>();
  private final Map<Long, StateGate> gates = new HashMap<>();

  /**
   * Makes the gauge.
   *
   * @param worthwhile false if the vectors are too short to repay the search for structure
   */
  Gauge(Circuits all, Circuit circuit, Precision precision, boolean worthwhile) {
    this.circuit = circuit;
    wiring = all.wiring();
    periodic = all.periodic();
    tolerance = tolerance(precision);
    matrices = circuit.gates(gate -> gate);
    turned = worthwhile && Matrices.isDualUnitary(matrices.apply(0), tolerance);
  }

  /**
   * Returns whether the search for structure is worthwhile. It must not depend on the steps, which
   * a stored state would outlive.
   *
   * @param echoes whether each gate is applied again at every later time
   */
  static boolean repays(Circuits all, boolean echoes) {
    int sites = all.wiring().sites();
    if (all.periodic()) {
      return sites >= 10;
    }
    return echoes ? sites >= 16 : sites >= 20 && sites <= StateVector.MOST_QUBITS;
  }

  private static double tolerance(Precision precision) {
    return Math.max(LEAST_TOLERANCE, precision.roundoff() / 4);
  }

  /** Returns how far one gate may move a state of norm 1 from where it should be. */
  static double errorPerGate(Precision precision) {
    return precision.roundoff() + tolerance(precision);
  }

  /** Returns the gate of that number, with its sites on those qubits. */
  StateGate gate(long number, IntUnaryOperator qubit) {
    Bond bond = wiring.bond(number);
    return kept(gates, number, this::make)
        .on(qubit.applyAsInt(bond.first()), qubit.applyAsInt(bond.second()));
  }

  /** Returns V or W on a qubit, as gates of the same kind as the others. */
  List<? extends StateGate> reflection(ComplexMatrix operator, int qubit) {
    int partner = qubit == 0 ? 1 : qubit - 1;
    return turned
        ? Crossing.reflection(qubit, partner, Matrices.axis(operator))
        : List.of(new QubitGate(qubit, partner, Matrices.parts(operator.tensor(Matrices.ONE))));
  }

  /**
   * Returns the qubit for a place of a light cone, whose first places are the busiest. The bits
   * that count a SIMD vector's lanes cost the most, so those places avoid them. Crossings are
   * fastest on the next bits, which lie together in the cache.
   */
  int qubit(int place, int qubits) {
    return turned && qubits > LANE_QUBITS ? (place + LANE_QUBITS) % qubits : qubits - 1 - place;
  }

  /** Returns a part of the observable, as it acts on the amplitudes at a cut. */
  ComplexMatrix beforeGates(ComplexMatrix operator, int site, long cut) {
    return Matrices.conjugated(circuit.beforeGates(operator, site), basis(site, cut));
  }

  /** Returns W or the projector on a site's initial state, likewise. */
  ComplexMatrix behindGates(ComplexMatrix operator, int site, long cut) {
    return Matrices.conjugated(circuit.behindGates(operator, site), basis(site, cut));
  }

  /** Returns the unitary whose columns are the two states in which a site is held at a cut. */
  ComplexMatrix basis(int site, long cut) {
    if (!turned || !wiring.hasGates(site)) {
      return Matrices.ONE;
    }
    long below = wiring.previous(site, cut);
    long above = wiring.next(site, cut);
    return KeptAxes.basis(axes(below).in(leg(below, site)), axes(above).out(leg(above, site)));
  }

  private int leg(long number, int site) {
    return wiring.bond(number).first() == site ? 0 : 1;
  }

  private KeptAxes axes(long number) {
    return kept(axes, number, it -> KeptAxes.of(matrices.apply(it)));
  }

  private <T> T kept(Map<Long, T> known, long number, Function<Long, T> maker) {
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(
        periodic ? Math.floorMod(number, wiring.bonds().size()) : number, maker);
  }

  private StateGate make(long number) {
    if (!turned) {
      return new QubitGate(0, 1, Matrices.parts(matrices.apply(number)));
    }
    Bond bond = wiring.bond(number);
    ComplexMatrix out = basis(bond.first(), number).tensor(basis(bond.second(), number));
    ComplexMatrix in = basis(bond.first(), number + 1).tensor(basis(bond.second(), number + 1));
    QubitGate gate =
        new QubitGate(0, 1, Matrices.parts(out.adjoint().times(axes(number).gate()).times(in)));
    Optional<Crossing> crossing = Crossing.of(gate, tolerance);
    return crossing.isPresent() ? crossing.get() : gate;
  }
}
