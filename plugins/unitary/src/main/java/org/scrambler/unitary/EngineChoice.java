package org.scrambler.unitary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.pauli.PauliSimulation;
import org.scrambler.unitary.statevector.EchoSimulation;
import org.scrambler.unitary.statevector.StateSimulation;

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

  /** How much an OTOC is taken to differ between random circuits, over the times of a fit. */
  private static final double CIRCUIT_SCATTER = 0.01;

  /** For the sums at one time, and the point that they become. */
  private static final double BYTES_PER_TIME = 800;

  private static final double ROUNDING = 1e-9;

  private final Experiment experiment;
  private final Circuits circuits;
  private final Machine machine;
  private final Readout readout;
  private final int[] times;

  EngineChoice(Experiment experiment, Circuits circuits, Machine machine, int[] times) {
    this.experiment = experiment;
    this.circuits = circuits;
    this.machine = machine;
    this.times = times;
    readout = experiment.measurement().readout();
  }

  Simulation choose(Settings settings) {
    requireQubits();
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
    if (readout instanceof Readout.Correlator otoc && !(isSpin(otoc.v()) && isSpin(otoc.w()))) {
      throw new Refusal("observable", "V and W must be Hermitian and traceless, with square 1");
    }
  }

  private static boolean isSpin(ComplexMatrix operator) {
    return operator.distance(operator.adjoint()) < ROUNDING
        && operator.trace().abs() < ROUNDING
        && operator.times(operator).distance(Matrices.ONE) < ROUNDING;
  }

  private List<Simulation> able(Optional<Precision> precision) {
    List<Simulation> able = new ArrayList<>();
    int layers = times.length - 1;
    if (experiment.noise().isEmpty()) {
      able.add(
          readout instanceof Readout.Correlator otoc
              ? EchoSimulation.of(otoc, circuits.wiring(), layers, precision)
              : StateSimulation.of(readout, circuits, layers, precision.orElse(Precision.DOUBLE)));
    }
    if (!precision.equals(Optional.of(Precision.SINGLE))) {
      pauli().ifPresent(able::add);
    }
    return able;
  }

  private Optional<Simulation> pauli() {
    return PauliSimulation.of(readout, circuits.wiring(), times.length - 1, experiment.noise());
  }

  private Refusal unable(String engine, Optional<Precision> precision) {
    boolean noisy = experiment.noise().isPresent();
    String only = "pauli computes only the OTOC of order 2 and the one-point function";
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
    return simulation.bytes(width) + BYTES_PER_TIME * times.length;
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
