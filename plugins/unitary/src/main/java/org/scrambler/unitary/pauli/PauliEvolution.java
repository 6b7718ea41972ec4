package org.scrambler.unitary.pauli;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.ejml.dense.row.NormOps_DDRM;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.PauliGate;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.engine.Probes;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Reading;

/** V(t) of one circuit in the Pauli basis. */
final class PauliEvolution implements Simulation.Evolution {
  private static final double ROUNDOFF = Precision.DOUBLE.roundoff();
  private static final double PER_GATE = 16 * ROUNDOFF;
  private static final double PER_SUM = 256 * ROUNDOFF;

  /** Values below its square are never resolved, since their variance would underflow. */
  private static final double LEAST_ERROR = 1e-70;

  /** A layer with this many gates needs several passes over a long vector. */
  private static final int MANY_GATES = 7;

  private final PauliSimulation simulation;
  private final Circuit circuit;
  private final int threads;
  private final LongFunction<Cartan> gates;
  private final CausalCone.Front front;
  private final PauliVector vector;
  private final OwedTurns owed;

  /** The least by which the noise shrinks a traceless operator in one period. */
  private final double damping;

  private double gateErrors;

  /** The sums behind the last readings, by digit: every other layer may add no gate to the cone. */
  private Map<Integer, double[]> weights = Map.of();

  /** A layer whose gates are not applied yet, and how to make its readings of its weights. */
  private record Step(
      int layers,
      PauliVector.Stage stage,
      Function<Map<Integer, double[]>, List<Reading>> readings) {}

  PauliEvolution(PauliSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    gates = circuit.gates(Cartan::of);
    front = simulation.cone().front();
    damping = Math.min(1, NormOps_DDRM.inducedP2(simulation.noise()));
    owed = new OwedTurns(simulation.coneSize().width(), simulation.noise());
    vector = new PauliVector(simulation.coneSize().width());
    ComplexMatrix v = circuit.beforeGates(simulation.v(), simulation.source());
    vector.set(0, simulation.v().trace().real() / 2);
    double[] axis = Matrices.axis(v);
    for (int letter = 0; letter < 3; letter++) {
      vector.set(letter + 1, axis[letter]);
    }
  }

  @Override
  public void run(Simulation.Log log) {
    int last = simulation.coneSize().layers();
    if (front.layers() == 0) {
      finish(List.of(step(List.of())), log);
    }
    while (front.layers() < last) {
      log.pause((double) front.layers() / last);
      List<Step> steps = new ArrayList<>(List.of(step(advance())));
      // In the cone of a probe, a long layer is often followed by one gate. An OTOC needs only
      // weights, so the pass that ends the one can go on with the other.
      if (simulation.question().isOtoc()
          && front.layers() < last
          && steps.get(0).stage.gates().size() >= MANY_GATES) {
        steps.add(step(advance()));
      }
      finish(steps, log);
    }
  }

  private void finish(List<Step> steps, Simulation.Log log) {
    List<Map<Integer, double[]>> found =
        vector.advance(steps.stream().map(Step::stage).toList(), threads);
    for (int n = 0; n < steps.size(); n++) {
      Step step = steps.get(n);
      weights = found.get(n).isEmpty() ? weights : found.get(n);
      if (log.wants(step.layers)) {
        log.record(step.layers, step.readings.apply(weights));
      }
    }
  }

  /** Returns the gates that the next layer adds to the cone. */
  private List<PauliGate> advance() {
    List<PauliGate> joined = new ArrayList<>();
    for (long number : front.advance()) {
      Bond bond = simulation.cone().wiring().bond(number);
      Cartan gate = gates.apply(number);
      PauliGate settled = owed.settle(gate, front.place(bond.first()), front.place(bond.second()));
      joined.add(settled);
      gateErrors +=
          PER_GATE
              + 4 * gate.residual()
              + (settled.turns() == null ? 0 : 4 * OwedTurns.DUAL_WITHIN);
    }
    return joined;
  }

  private Step step(List<PauliGate> joined) {
    Question question = simulation.question();
    boolean changed = front.layers() == 0 || !joined.isEmpty();
    PauliVector.Stage stage = new PauliVector.Stage(joined, changed ? axes() : new TreeMap<>());
    if (question.pair().isEmpty()) {
      return new Step(front.layers(), stage, sums -> List.of(onePoint()));
    }
    OperatorPair pair = question.pair().orElseThrow();
    List<Integer> sites = List.copyOf(front.sites());
    double error = error();
    return new Step(
        front.layers(),
        stage,
        sums ->
            Probes.read(
                question,
                sites,
                probe ->
                    question.isOtoc()
                        ? otoc(sums, sites.indexOf(probe), error)
                        : twoPoint(pair, probe)));
  }

  /** Returns the axis of W at each digit whose weights are read. Any digit gives the norm. */
  private SortedMap<Integer, double[]> axes() {
    Question question = simulation.question();
    SortedMap<Integer, double[]> axes = new TreeMap<>();
    if (question.isOtoc()) {
      OperatorPair pair = question.pair().orElseThrow();
      front.sites().stream()
          .filter(site -> question.profile() || site == pair.probe())
          .forEach(site -> axes.put(front.place(site), axis(pair.w(), site)));
    }
    if (axes.isEmpty()
        && question.pair().isPresent()
        && (question.isOtoc() || question.noise().isPresent())) {
      axes.put(0, new double[] {0, 0, 1});
    }
    return axes;
  }

  /**
   * A string counts with its weight if it commutes with W, and against if it anticommutes.
   *
   * @param place that of the probe, or −1 if the cone has not reached it
   */
  private static Reading otoc(Map<Integer, double[]> weights, int place, double error) {
    double[] sums = Objects.requireNonNull(weights.get(Math.max(0, place)));
    double norm = sums[0] + sums[2];
    double value = place >= 0 ? sums[0] + 2 * sums[1] - sums[2] : norm;
    return new Reading(value, errorOfSquare(Math.sqrt(norm), error), 0, norm);
  }

  /** The coefficient of the string that is W alone. */
  private Reading twoPoint(OperatorPair pair, int probe) {
    double norm = 1;
    if (simulation.question().noise().isPresent()) {
      double[] sums = Objects.requireNonNull(weights.get(0));
      norm = StrictMath.pow(sums[0] + sums[2], pair.order() / 2.0);
    }
    if (!front.sites().contains(probe)) {
      return new Reading(0, 0, 0, norm);
    }
    double[] axis = axis(pair.w(), probe);
    double overlap = 0;
    for (int letter = 0; letter < 3; letter++) {
      overlap += axis[letter] * vector.get(letter + 1 << 2 * front.place(probe));
    }
    double error = front.gates() == 0 ? PER_GATE : error() + PER_GATE * Math.abs(overlap);
    double slope = pair.order() * StrictMath.pow(Math.abs(overlap) + error, pair.order() - 1);
    return new Reading(StrictMath.pow(overlap, pair.order()), slope * error, 0, norm);
  }

  private Reading onePoint() {
    double[][] factors = new double[front.sites().size()][];
    for (int site : front.sites()) {
      double[] spin = axis(simulation.question().density(site).times(2), site);
      factors[front.place(site)] = new double[] {1, spin[0], spin[1], spin[2]};
    }
    double mean = vector.contract(factors, threads);
    return Reading.exact(mean * mean, errorOfSquare(Math.abs(mean), error()));
  }

  /** Returns the axis of an operator behind the last layer, as the vector's letters see it. */
  private double[] axis(ComplexMatrix operator, int site) {
    double[] axis = Matrices.axis(circuit.behindGates(operator, site));
    return owed.seen(axis, front.place(site));
  }

  /**
   * Rounding may leak into an operator that the noise spares more than it spares V, such as a
   * conserved charge. So its error is taken to fall only as the slowest operator can.
   */
  private double error() {
    int periods = front.layers() / simulation.cone().wiring().period();
    double error = gateErrors * StrictMath.pow(damping, Math.max(0, periods - 2));
    if (front.gates() > 0) {
      error = damping == 0 ? 0 : Math.max(error, LEAST_ERROR);
    }
    return error;
  }

  private static double errorOfSquare(double size, double error) {
    return error * (2 * size + error) + PER_SUM * size * size;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(front.layers());
    out.writeDouble(gateErrors);
    owed.write(front.sites().size(), out);
    out.writeInt(weights.size());
    for (Map.Entry<Integer, double[]> entry : new TreeMap<>(weights).entrySet()) {
      out.writeInt(entry.getKey());
      for (double sum : entry.getValue()) {
        out.writeDouble(sum);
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
    owed.read(front.sites().size(), in);
    weights = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      weights.put(in.readInt(), new double[] {in.readDouble(), in.readDouble(), in.readDouble()});
    }
    vector.read(in);
  }
}
