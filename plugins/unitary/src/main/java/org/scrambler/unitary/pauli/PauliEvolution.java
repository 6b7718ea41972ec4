package org.scrambler.unitary.pauli;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.ejml.dense.row.NormOps_DDRM;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.PauliGate;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.PauliVector.Parts;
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

  private final PauliSimulation simulation;
  private final Circuit circuit;
  private final int threads;
  private final LongFunction<Cartan> gates;
  private final CausalCone.Front front;
  private final Stretches stretches;
  private final PauliVector vector;
  private final OwedTurns owed;

  /** The least by which the noise shrinks a traceless operator in one period. */
  private final double damping;

  private double gateErrors;

  /** What the last readings came from, by digit: every other layer may add no gate to the cone. */
  private Map<Integer, Parts> parts = Map.of();

  /** The readings of the last stretch, by the number of layers. A longer run may want them. */
  private final SortedMap<Integer, List<Reading>> latest = new TreeMap<>();

  /** A layer whose gates are not applied yet, and the cone that ends with it. */
  private record Step(int layers, PauliVector.Stage stage, List<Integer> sites, boolean hasGates) {}

  PauliEvolution(PauliSimulation simulation, Circuit circuit, int threads) {
    this.simulation = simulation;
    this.circuit = circuit;
    this.threads = threads;
    gates = circuit.gates(Cartan::of);
    front = simulation.cone().front();
    stretches = new Stretches(simulation.cone());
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
    if (latest.isEmpty()) {
      finish(List.of(step(List.of())));
    }
    while (true) {
      latest
          .headMap(last + 1)
          .forEach(
              (layers, readings) -> {
                if (log.wants(layers)) {
                  log.record(layers, readings);
                }
              });
      if (front.layers() >= last) {
        return;
      }
      log.pause((double) front.layers() / last);
      List<Step> steps = new ArrayList<>();
      for (int end = endOfStretch(); front.layers() < end; ) {
        steps.add(step(advance()));
      }
      finish(steps);
    }
  }

  /** A one-point function reads the whole vector, so its layers share no pass. */
  private int endOfStretch() {
    return simulation.question().pair().isPresent() ? stretches.next() : front.layers() + 1;
  }

  private void finish(List<Step> steps) {
    Question question = simulation.question();
    List<Map<Integer, Parts>> found =
        vector.advance(
            steps.stream().map(Step::stage).toList(), question.noise().isEmpty(), threads);
    latest.clear();
    for (int n = 0; n < steps.size(); n++) {
      Step step = steps.get(n);
      parts = found.get(n).isEmpty() ? parts : found.get(n);
      latest.put(
          step.layers,
          question.pair().isEmpty()
              ? List.of(onePoint(step))
              : Probes.read(
                  question,
                  step.sites,
                  probe -> question.isOtoc() ? otoc(step, probe) : twoPoint(step, probe)));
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
    SortedMap<Integer, double[]> axes = new TreeMap<>();
    Set<Integer> weighed = question.isOtoc() ? axes.keySet() : Set.of();
    if (question.pair().isPresent() && (front.layers() == 0 || !joined.isEmpty())) {
      OperatorPair pair = question.pair().orElseThrow();
      front.sites().stream()
          .filter(site -> question.profile() || site == pair.probe())
          .forEach(site -> axes.put(front.place(site), axis(pair.w(), site)));
      // Any digit gives the norm.
      if (question.isOtoc() ? axes.isEmpty() : question.noise().isPresent()) {
        axes.putIfAbsent(0, new double[] {0, 0, 1});
        weighed = Set.of(0);
      }
    }
    PauliVector.Stage stage = new PauliVector.Stage(joined, axes, weighed);
    return new Step(front.layers(), stage, List.copyOf(front.sites()), front.gates() > 0);
  }

  private Parts parts(int place) {
    return Objects.requireNonNull(parts.get(place));
  }

  /** A string counts with its weight if it commutes with W, and against if it anticommutes. */
  private Reading otoc(Step step, int probe) {
    int place = step.sites.indexOf(probe);
    Parts sums = parts(Math.max(0, place));
    double norm = sums.empty() + sums.occupied();
    double value = place >= 0 ? sums.empty() + 2 * sums.along() - sums.occupied() : norm;
    return new Reading(value, errorOfSquare(Math.sqrt(norm), error(step)), 0, norm);
  }

  /** The coefficient of the string that is W alone. */
  private Reading twoPoint(Step step, int probe) {
    int order = simulation.question().pair().orElseThrow().order();
    double norm = 1;
    if (simulation.question().noise().isPresent()) {
      norm = StrictMath.pow(parts(0).empty() + parts(0).occupied(), order / 2.0);
    }
    int place = step.sites.indexOf(probe);
    if (place < 0) {
      return new Reading(0, 0, 0, norm);
    }
    double overlap = parts(place).alone();
    double error = step.hasGates ? error(step) + PER_GATE * Math.abs(overlap) : PER_GATE;
    double slope = order * StrictMath.pow(Math.abs(overlap) + error, order - 1);
    return new Reading(StrictMath.pow(overlap, order), slope * error, 0, norm);
  }

  private Reading onePoint(Step step) {
    double[][] factors = new double[front.sites().size()][];
    for (int site : front.sites()) {
      double[] spin = axis(simulation.question().density(site).times(2), site);
      factors[front.place(site)] = new double[] {1, spin[0], spin[1], spin[2]};
    }
    double mean = vector.contract(factors, threads);
    return Reading.exact(mean * mean, errorOfSquare(Math.abs(mean), error(step)));
  }

  /** Returns the axis of an operator behind the last layer, as the vector's letters see it. */
  private double[] axis(ComplexMatrix operator, int site) {
    double[] axis = Matrices.axis(circuit.behindGates(operator, site));
    return owed.seen(axis, front.place(site));
  }

  /**
   * Rounding may leak into an operator that the noise spares more than it spares V, such as a
   * conserved charge. So its error is taken to fall only as the slowest operator can. All gates of
   * the stretch count, since they may have run ahead of a reading.
   */
  private double error(Step step) {
    if (!step.hasGates) {
      return 0;
    }
    int periods = step.layers / simulation.cone().wiring().period();
    double error = gateErrors * StrictMath.pow(damping, Math.max(0, periods - 2));
    return damping == 0 ? 0 : Math.max(error, LEAST_ERROR);
  }

  private static double errorOfSquare(double size, double error) {
    return error * (2 * size + error) + PER_SUM * size * size;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(front.layers());
    out.writeDouble(gateErrors);
    owed.write(front.sites().size(), out);
    out.writeInt(parts.size());
    for (Map.Entry<Integer, Parts> entry : new TreeMap<>(parts).entrySet()) {
      out.writeInt(entry.getKey());
      entry.getValue().write(out);
    }
    out.writeInt(latest.size());
    for (List<Reading> readings : latest.values()) {
      out.writeInt(readings.size());
      for (Reading reading : readings) {
        reading.write(out);
      }
    }
    vector.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    for (int layers = in.readInt(); front.layers() < layers; ) {
      for (int end = endOfStretch(); front.layers() < end; ) {
        front.advance();
      }
    }
    gateErrors = in.readDouble();
    owed.read(front.sites().size(), in);
    parts = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      parts.put(in.readInt(), Parts.read(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      List<Reading> readings = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        readings.add(Reading.read(in));
      }
      latest.put(front.layers() + 1 - left, readings);
    }
    vector.read(in);
  }
}
