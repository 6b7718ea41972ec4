package org.scrambler.unitary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.scrambler.api.Charge;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Settings;
import org.scrambler.api.Task;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.engine.Simulation;

/** Divides an experiment's samples into batches, and makes one series of them. */
final class CircuitPlan implements Plan {
  private static final int DEFAULT_CIRCUITS = 100;
  private static final int FEW_CIRCUITS = 10;
  private static final int DRAWS_FOR_A_HINT = 32;

  /** A batch has as many samples as make 2^18 entries of their vectors, and 2^8 at most. */
  private static final int BATCH_ENTRY_BITS = 18;

  private static final int BATCH_SAMPLE_BITS = 8;

  /** Batches double in size after this many, so that no number of samples makes too many. */
  private static final int BATCHES_OF_A_SIZE = 128;

  private final Experiment experiment;
  private final Circuits circuits;
  private final int[] times;
  private final Simulation simulation;
  private final int samples;
  private final List<Task> batches;

  CircuitPlan(Settings settings, Experiment experiment, Machine machine, Circuits.Drawing drawing) {
    this.experiment = experiment;
    circuits = Circuits.of(experiment, drawing);
    times = experiment.schedule().times(experiment.steps());
    EngineChoice choice = new EngineChoice(experiment, circuits, machine, times);
    simulation = choice.choose(settings);
    samples =
        circuits.areRandom()
            ? circuitCount(experiment)
            : draws() ? experiment.samples().orElse(1) : 1;
    batches = divide(choice.memory(simulation));
  }

  /** Returns the number of samples, if the circuits are random. */
  static int circuitCount(Experiment experiment) {
    return experiment.samples().orElse(DEFAULT_CIRCUITS);
  }

  private boolean draws() {
    return circuits.areRandom() || simulation.stateNoise() > 0;
  }

  /** Only the last batch depends on the number of samples, so that more of them extend a run. */
  private List<Task> divide(long memory) {
    int bits = Math.max(0, Math.min(BATCH_SAMPLE_BITS, BATCH_ENTRY_BITS - simulation.bits()));
    double seconds = simulation.seconds();
    List<Task> tasks = new ArrayList<>();
    int first = 0;
    while (first < samples) {
      int size = Math.min(samples - first, 1 << bits + tasks.size() / BATCHES_OF_A_SIZE);
      tasks.add(new Batch(simulation, circuits, times, first, size, memory, size * seconds));
      first += size;
    }
    return List.copyOf(tasks);
  }

  @Override
  public String engine() {
    return simulation.engine();
  }

  @Override
  public List<Task> tasks() {
    return batches;
  }

  @Override
  public OptionalInt samples() {
    return draws() ? OptionalInt.of(samples) : OptionalInt.empty();
  }

  @Override
  public Optional<Modes> modes() {
    return experiment.noise().isPresent() ? Optional.empty() : MagnonChannel.modes(circuits);
  }

  @Override
  public Optional<CircuitKind> circuits() {
    String description =
        switch (circuits.drawing()) {
          case FLOQUET ->
              circuits.areRandom()
                  ? "Averaged over Floquet circuits: each draws its gates once and repeats them, with no random single-site unitaries."
                  : "One Floquet circuit: the gates as given, with no random single-site unitaries and no average over circuits.";
          case BARE ->
              "Averaged over sampled circuits: each gate is a new draw from the ensemble, with no random single-site unitaries.";
          case DRESSED ->
              circuits.areHaarDressed()
                  ? "Averaged over sampled circuits with a Haar-random single-site unitary on each leg of each gate, and on V, W and the state."
                      + (conservesOnes()
                          ? " They undo the charge that the gates conserve; symmetry = u1 keeps it."
                          : "")
                  : "Averaged over sampled circuits with a random phase on each leg of each gate, and on V, W and the state; the phases keep the charge.";
        };
    return Optional.of(new CircuitKind(description, circuits.areHaarDressed()));
  }

  private boolean conservesOnes() {
    Charge ones = new Charge(List.of(0, 1), 0);
    return circuits.draws(DRAWS_FOR_A_HINT).stream().allMatch(gate -> ones.breach(gate).isEmpty());
  }

  @Override
  public Outcome gather(List<Outcome> outcomes) {
    Outcome outcome =
        new Gathering(experiment, circuits, simulation.coneSize(), outcomes).outcome();
    return new Outcome(
        outcome.series(),
        Optional.empty(),
        List.of(),
        details(),
        Stream.concat(warnings().stream(), outcome.warnings().stream()).toList(),
        outcome.profile());
  }

  private Map<String, String> details() {
    Map<String, String> details = new HashMap<>();
    details.put("precision", simulation.precision().name().toLowerCase(Locale.ROOT));
    details.put("light-cone sites", String.valueOf(simulation.coneSize().width()));
    if (simulation.stateNoise() > 0) {
      details.put("qubits", String.valueOf(simulation.bits()));
    }
    return details;
  }

  private List<String> warnings() {
    if (!draws() && experiment.samples().orElse(1) > 1) {
      return List.of("the circuit is fixed and its result exact, so it was computed only once");
    }
    if (circuits.areRandom() && samples == 1) {
      return List.of("this is one random circuit: its error leaves out how other circuits differ");
    }
    if (circuits.areRandom() && samples < FEW_CIRCUITS) {
      return List.of(
          "the scatter of only "
              + samples
              + " circuits is itself rough, and the error is wider for it; use more samples");
    }
    return List.of();
  }
}
