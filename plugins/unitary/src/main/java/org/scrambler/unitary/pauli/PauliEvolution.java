package org.scrambler.unitary.pauli;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.PauliGate;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Reading;

/**
 * V(t) of one circuit in the Pauli basis. The single-site rotations that end a gate are not applied
 * but owed: they join the noise and the rotations that begin the site's next gate.
 */
final class PauliEvolution implements Simulation.Evolution {
  private static final double ROUNDOFF = Precision.DOUBLE.roundoff();
  private static final double PER_GATE = 16 * ROUNDOFF;
  private static final double PER_SUM = 256 * ROUNDOFF;

  /** Values below its square are never resolved, since their variance would underflow. */
  private static final double LEAST_ERROR = 1e-70;

  private final PauliSimulation simulation;
  private final Circuit circuit;
  private final int threads;
  private final LongFunction<Cartan> gates;
  private final CausalCone.Front front;
  private final PauliVector vector;
  private final DMatrixRMaj[] owed;

  /** The least by which the noise shrinks a traceless operator in one period. */
  private final double damping;

  private double gateErrors;

  /** The sums behind the last OTOC, and its gates: every other layer adds none to the cone. */
  private double[] weights = {};

  private long weighedGates = -1;

  PauliEvolution(PauliSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    gates = circuit.gates(Cartan::of);
    front = simulation.cone().front();
    damping = Math.min(1, NormOps_DDRM.inducedP2(simulation.noise()));
    owed = new DMatrixRMaj[simulation.coneSize().width()];
    Arrays.setAll(owed, place -> CommonOps_DDRM.identity(3));
    vector = new PauliVector(owed.length);
    ComplexMatrix v =
        Matrices.conjugated(simulation.v(), circuit.atObservable(simulation.source()));
    vector.set(0, simulation.v().trace().real() / 2);
    double[] axis = Matrices.axis(v);
    for (int letter = 0; letter < 3; letter++) {
      vector.set(letter + 1, axis[letter]);
    }
  }

  @Override
  public void run(Simulation.Log log) {
    int last = simulation.coneSize().layers();
    while (true) {
      if (log.wants(front.layers())) {
        log.record(front.layers(), simulation.probe().map(this::otoc).orElseGet(this::onePoint));
      }
      if (front.layers() == last) {
        return;
      }
      log.pause((double) front.layers() / last);
      advance();
    }
  }

  private void advance() {
    List<PauliGate> joined = new ArrayList<>();
    for (long number : front.advance()) {
      Bond bond = simulation.cone().wiring().bond(number);
      Cartan gate = gates.apply(number);
      int first = front.place(bond.first());
      int second = front.place(bond.second());
      joined.add(
          new PauliGate(
              first, second, settle(first, gate, 0), settle(second, gate, 1), gate.angles()));
      gateErrors += PER_GATE + 4 * gate.residual();
    }
    vector.apply(joined, threads);
  }

  /** Returns all that acts on a gate's leg before its coupling, and owes what acts after. */
  private double[] settle(int place, Cartan gate, int leg) {
    DMatrixRMaj noisy = CommonOps_DDRM.mult(simulation.noise(), owed[place], null);
    owed[place] = gate.inner().get(leg);
    return CommonOps_DDRM.mult(gate.outer().get(leg), noisy, null).data;
  }

  /** A string counts with its weight if it commutes with W, and against if it anticommutes. */
  private Reading otoc(PauliSimulation.Probe probe) {
    boolean reached = front.sites().contains(probe.site());
    int site = reached ? probe.site() : simulation.source();
    if (weighedGates != front.gates()) {
      weights = vector.weights(front.place(site), axis(probe.w(), site), threads);
      weighedGates = front.gates();
    }
    double norm = weights[0] + weights[2];
    double value = reached ? weights[0] + 2 * weights[1] - weights[2] : norm;
    return new Reading(value, errorOfSquare(Math.sqrt(norm)), 0, norm);
  }

  private Reading onePoint() {
    double[][] factors = new double[front.sites().size()][];
    for (int site : front.sites()) {
      double[] spin = axis(ComplexMatrix.Z, site);
      factors[front.place(site)] = new double[] {1, spin[0], spin[1], spin[2]};
    }
    double mean = vector.contract(factors, threads);
    return Reading.exact(mean * mean, errorOfSquare(Math.abs(mean)));
  }

  /** Returns the axis of an operator behind the last layer, as the vector's letters see it. */
  private double[] axis(ComplexMatrix operator, int site) {
    double[] axis = Matrices.axis(Matrices.conjugated(operator, circuit.atState(site).adjoint()));
    return CommonOps_DDRM.multTransA(owed[front.place(site)], new DMatrixRMaj(axis), null).data;
  }

  /**
   * Rounding may leak into an operator that the noise spares more than it spares V, such as a
   * conserved charge. So its error is taken to fall only as the slowest operator can.
   */
  private double errorOfSquare(double size) {
    int periods = front.layers() / simulation.cone().wiring().period();
    double error = gateErrors * StrictMath.pow(damping, Math.max(0, periods - 2));
    if (front.gates() > 0) {
      error = damping == 0 ? 0 : Math.max(error, LEAST_ERROR);
    }
    return error * (2 * size + error) + PER_SUM * size * size;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(front.layers());
    out.writeDouble(gateErrors);
    for (int place = 0; place < front.sites().size(); place++) {
      for (double entry : owed[place].data) {
        out.writeDouble(entry);
      }
    }
    vector.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    for (int layers = in.readInt(); layers > 0; layers--) {
      front.advance();
    }
    gateErrors = in.readDouble();
    for (int place = 0; place < front.sites().size(); place++) {
      for (int entry = 0; entry < 9; entry++) {
        owed[place].set(entry, in.readDouble());
      }
    }
    vector.read(in);
  }
}
