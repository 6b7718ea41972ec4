package org.scrambler.unitary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Readout;
import org.scrambler.api.Scaled;
import org.scrambler.api.Settings;
import org.scrambler.api.Task;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.statistics.Floor;
import org.scrambler.unitary.statistics.Moments;
import org.scrambler.unitary.statistics.Reading;

/** Divides an experiment's samples into batches, and makes one series of them. */
final class CircuitPlan implements Plan {
  private static final int DEFAULT_CIRCUITS = 100;
  private static final int FEW_CIRCUITS = 10;

  /** A batch has as many samples as make 2^18 entries of their vectors, and 2^8 at most. */
  private static final int BATCH_ENTRY_BITS = 18;

  private static final int BATCH_SAMPLE_BITS = 8;

  /** Batches double in size after this many, so that no number of samples makes too many. */
  private static final int BATCHES_OF_A_SIZE = 128;

  /** A resolved deviation exceeds this many errors, and as many floors. */
  private static final double SIGNIFICANT = 3;

  /** A value is normalized only by a norm that is this many times its own rounding. */
  private static final double SOUND_NORM = 1e3;

  private final Experiment experiment;
  private final Circuits circuits;
  private final int[] times;
  private final Simulation simulation;
  private final int samples;
  private final List<Task> batches;

  CircuitPlan(Settings settings, Experiment experiment, Machine machine, boolean periodic) {
    this.experiment = experiment;
    circuits = Circuits.of(experiment, periodic);
    times = experiment.schedule().times(experiment.steps());
    EngineChoice choice = new EngineChoice(experiment, circuits, machine, times);
    simulation = choice.choose(settings);
    samples =
        draws() ? experiment.samples().orElse(circuits.areRandom() ? DEFAULT_CIRCUITS : 1) : 1;
    batches = divide(choice.memory(simulation));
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
  public Outcome gather(List<Outcome> outcomes) {
    Scaled late = experiment.measurement().lateTimeValue(experiment.noise().isPresent());
    // Sampled circuits fluctuate about the averaged value. Floquet circuits share an offset of the
    // size of their fluctuation, which no number of them removes.
    Scaled floor =
        Floor.of(experiment.measurement().readout(), experiment.chain().sites())
            .times(circuits.periodic() ? 1 : 1 / Math.sqrt(samples));
    List<Point> series = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      Moments moments = Moments.NONE;
      for (Outcome outcome : outcomes) {
        moments = moments.plus(Moments.of(outcome.series().get(n)));
      }
      series.add(point(times[n], moments, late, floor));
    }
    return new Outcome(series, Optional.empty(), List.of(), details(), warnings());
  }

  private Point point(int time, Moments moments, Scaled late, Scaled fullFloor) {
    Reading mean = moments.mean();
    Scaled value = Scaled.of(mean.value());
    Scaled deviation = value.minus(late);
    Scaled error =
        Scaled.of(moments.error())
            .plus(value.abs().plus(late.abs()).times(2 * Precision.DOUBLE.roundoff()));
    Scaled floor = experiment.noise().isPresent() ? fullFloor.times(mean.norm()) : fullFloor;
    Map<String, Scaled> columns = new HashMap<>(Map.of(Point.FLOOR, floor));
    if (experiment.noise().isPresent()
        && experiment.measurement().readout() instanceof Readout.Correlator
        && mean.norm() > SOUND_NORM * mean.rounding()) {
      columns.put(Point.NORMALIZED, Scaled.of(mean.value() / mean.norm()));
    }
    Scaled part = deviation.abs().times(1 / SIGNIFICANT);
    boolean resolved =
        (deviation.signum() == 0 && error.signum() == 0)
            || (part.compareTo(error) > 0 && part.compareTo(floor) > 0);
    return new Point(time, value, deviation, error, resolved, columns);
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
          "the standard error of only " + samples + " circuits is itself rough; use more samples");
    }
    return List.of();
  }
}
