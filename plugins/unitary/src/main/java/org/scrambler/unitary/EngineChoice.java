package org.scrambler.unitary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Feature;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.OperatorPair;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Probes;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.pauli.PauliSimulation;
import org.scrambler.unitary.statevector.ProductEchoSimulation;
import org.scrambler.unitary.statevector.StateSimulation;
import org.scrambler.unitary.statevector.TraceSimulation;
import org.scrambler.unitary.statistics.Estimate;

/** Picks the simulation for an experiment, or says why there is none and what would work. */
final class EngineChoice {
  private static final String AUTO = "auto";
  private static final String SINGLE = "single";

  private static final Option<String> ENGINE =
      Option.choice(
              "engine",
              "auto takes the one with the lower error for the work",
              AUTO,
              Simulation.STATE_VECTOR,
              Simulation.PAULI)
          .withDefault(AUTO);
  private static final Option<String> PRECISION =
      Option.choice(
              "precision",
              "of a state vector; auto is single only where rounding is far below a state's noise",
              AUTO,
              SINGLE,
              "double")
          .withDefault(AUTO);

  static final List<Option<?>> OPTIONS = List.of(ENGINE, PRECISION);

  static final Set<Feature> FEATURES =
      Set.of(Feature.SYMMETRY, Feature.PROFILE, Feature.TWO_POINT, Feature.REGION, Feature.STATE);

  /** How much an OTOC is taken to differ between random circuits, over the times of a fit. */
  private static final double CIRCUIT_SCATTER = 0.01;

  /** For the sums of one reading at one time, and the point that they become. */
  private static final double BYTES_PER_READING = 1200;

  /** The sums over sectors take the cube of the sites. */
  private static final int MOST_CHARGED_SITES = 1000;

  private static final double ROUNDING = 1e-9;

  private final Experiment experiment;
  private final Circuits circuits;
  private final Machine machine;
  private final Question question;
  private final int[] times;

  EngineChoice(Experiment experiment, Circuits circuits, Machine machine, int[] times) {
    this.experiment = experiment;
    this.circuits = circuits;
    this.machine = machine;
    this.times = times;
    question = Question.of(experiment);
  }

  Simulation choose(Settings settings) {
    requireQubits();
    requireProfile();
    experiment.charge().ifPresent(this::requireSectors);
    String engine = settings.get(ENGINE);
    Optional<Precision> precision =
        Optional.of(settings.get(PRECISION))
            .filter(word -> !word.equals(AUTO))
            .map(word -> word.equals(SINGLE) ? Precision.SINGLE : Precision.DOUBLE);
    List<Simulation> able = able(precision);
    List<Simulation> allowed =
        able.stream().filter(it -> engine.equals(AUTO) || engine.equals(it.engine())).toList();
    if (allowed.isEmpty()) {
      throw unable(engine, precision);
    }
    return allowed.stream()
        .filter(this::fits)
        .min(Comparator.comparingDouble(this::cost).thenComparingDouble(Simulation::seconds))
        .orElseThrow(() -> tooLarge(allowed, able));
  }

  /** Returns the memory of a task. */
  long memory(Simulation simulation) {
    return (long) bytes(simulation, simulation.coneSize().width());
  }

  private void requireQubits() {
    int q = experiment.chain().q();
    if (q != 2) {
      throw new Refusal(
          "q", "given circuits are of qubits, q = 2, got " + q + "; use dynamics = averaged");
    }
    if (question.pair().filter(it -> !(isSpin(it.v()) && isSpin(it.w()))).isPresent()) {
      throw new Refusal("observable", "V and W must be Hermitian and traceless, with square 1");
    }
  }

  private void requireProfile() {
    if (question.profile() && question.pair().isEmpty()) {
      throw new Refusal("profile", "needs an observable with a probe: otoc or two-point");
    }
    if (question.profile() && question.state().isPresent() && order() % 2 == 1) {
      throw new Refusal(
          "profile",
          "of an OTOC in a state needs an even order, got " + order() + "; or sweep the probe");
    }
  }

  private int order() {
    return question.pair().map(OperatorPair::order).orElse(experiment.measurement().order());
  }

  /** Refuses before the run what the late-time value would refuse after it. */
  private void requireSectors(Charge charge) {
    if (order() > 2) {
      throw new Refusal(
          "observable.order",
          "must be at most 2 with a symmetry, got "
              + order()
              + ", since no late-time value is known there; "
              + (circuits.drawing() == Circuits.Drawing.DRESSED
                  ? "use order 2, or dressing = none without the symmetry"
                  : "leave symmetry out, which changes only the late-time value and the floor"));
    }
    if (experiment.chain().sites() > MOST_CHARGED_SITES) {
      throw new Refusal(
          "sites",
          "must be at most "
              + MOST_CHARGED_SITES
              + " with a symmetry, got "
              + experiment.chain().sites());
    }
    experiment.noise().ifPresent(charge::isKeptBy);
  }

  private static boolean isSpin(ComplexMatrix operator) {
    return operator.distance(operator.adjoint()) < ROUNDING
        && operator.trace().abs() < ROUNDING
        && operator.times(operator).distance(Matrices.ONE) < ROUNDING;
  }

  private List<Simulation> able(Optional<Precision> precision) {
    List<Simulation> able = new ArrayList<>();
    if (experiment.noise().isEmpty()) {
      able.add(stateVector(precision));
    }
    if (!precision.equals(Optional.of(Precision.SINGLE))) {
      pauli().ifPresent(able::add);
    }
    return able;
  }

  private Simulation stateVector(Optional<Precision> precision) {
    Precision exact = precision.orElse(Precision.DOUBLE);
    if (question.pair().isEmpty()) {
      return StateSimulation.of(question, circuits, exact);
    }
    // One echo of a product state gives every probe, with a noise that only many samples measure.
    boolean manyProfiles =
        question.profile()
            && question.isOtoc()
            && order() == 2
            && circuits.areRandom()
            && CircuitPlan.circuitCount(experiment) >= Estimate.MANY;
    return question.state().isPresent() || manyProfiles
        ? ProductEchoSimulation.of(question, circuits, exact)
        : TraceSimulation.of(question, circuits, precision);
  }

  private Optional<Simulation> pauli() {
    return PauliSimulation.of(question, circuits.wiring());
  }

  private Refusal unable(String engine, Optional<Precision> precision) {
    boolean noisy = experiment.noise().isPresent();
    String only = "pauli computes only " + PauliSimulation.SCOPE;
    if (pauli().isEmpty()) {
      return noisy
          ? new Refusal(
              "noise",
              "state-vector cannot carry noise, and "
                  + only
                  + "; use dynamics = averaged, or no noise")
          : new Refusal(ENGINE.name(), only + "; use engine = state-vector");
    }
    if (engine.equals(Simulation.STATE_VECTOR)) {
      return new Refusal(
          ENGINE.name(),
          "state-vector cannot carry noise; use engine = pauli"
              + (precision.equals(Optional.of(Precision.SINGLE)) ? " in double precision" : "")
              + ", or no noise");
    }
    return new Refusal(
        PRECISION.name(),
        "pauli"
            + (noisy ? ", the engine that carries noise," : "")
            + " computes in double precision, got single; leave this key out");
  }

  /** Returns variance times work, which no number of samples changes: 0 for an exact answer. */
  private double cost(Simulation simulation) {
    double scatter = circuits.areRandom() ? CIRCUIT_SCATTER : 0;
    return (scatter * scatter + Math.pow(simulation.stateNoise(), 2)) * simulation.seconds();
  }

  private double bytes(Simulation simulation, int width) {
    int readings = question.profile() ? Probes.INSIDE + width : 1;
    return simulation.bytes(width) + BYTES_PER_READING * readings * times.length;
  }

  private boolean fits(Simulation simulation) {
    return fits(simulation, simulation.coneSize().width());
  }

  private boolean fits(Simulation simulation, int width) {
    return width <= simulation.mostSites() && bytes(simulation, width) <= machine.memory();
  }

  private Refusal tooLarge(List<Simulation> allowed, List<Simulation> able) {
    String other =
        able.stream()
            .filter(this::fits)
            .map(it -> "; engine = " + it.engine() + " would fit")
            .collect(Collectors.joining());
    // The state vector, if it is allowed, comes first and reaches furthest.
    Simulation simulation = allowed.get(0);
    ConeSize coneSize = simulation.coneSize();
    int most = Math.min(coneSize.width(), simulation.mostSites());
    while (most > 0 && !fits(simulation, most)) {
      most--;
    }
    int layers = coneSize.layersWithin(most);
    String remedy =
        most < 2
            ? "use fewer steps or more memory"
            : "use at most "
                + most
                + " sites"
                + (layers > 0 ? ", or at most " + times[layers] + " steps" : "");
    String beyond = coneSize.width() >= ConeSize.WIDEST ? " or more" : "";
    String limit =
        coneSize.width() > simulation.mostSites()
            ? "and no array holds more than " + simulation.mostSites() + " sites"
            : String.format(Locale.ROOT, "and there are %.3g GiB", machine.memory() / 0x1p30);
    return new Refusal(
        "sites",
        String.format(
            Locale.ROOT,
            "the light cone spans %d sites%s, for which %s needs %.3g GiB%s, %s; %s%s",
            coneSize.width(),
            beyond,
            simulation.engine(),
            bytes(simulation, Math.min(coneSize.width(), ConeSize.WIDEST)) / 0x1p30,
            beyond,
            limit,
            remedy,
            other));
  }
}
