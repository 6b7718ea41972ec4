package org.scrambler.averaged.population;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.scrambler.api.Chain;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Profile;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;

/** Divides an experiment's strings into batches, and makes one series and profile of them. */
public final class PopulationPlan implements Plan {
  /** The engine's name. */
  public static final String NAME = "population";

  private static final int MAX_SITES = 10_000;
  private static final int DEFAULT_STRINGS = 1 << 20;

  /** The first batches have this many strings: the 32 populations that a noisy error needs. */
  private static final int FIRST_BATCH = 32 * Population.STRINGS;

  /** Batches double in size after this many, so that a billion strings make only 44. */
  private static final int BATCHES_OF_A_SIZE = 4;

  /**
   * Under stronger noise, a history that is too rare to be drawn can outweigh all that are, by
   * escaping a few gates: at 1e-4, values were 15 errors off.
   */
  private static final double LEAST_DAMPING = 0.1;

  private final Experiment experiment;
  private final Readout.Correlator otoc;
  private final Chances chances;
  private final int[] times;
  private final Spreading spreading;
  private final int[] probes;
  private final int strings;
  private final List<StringBatch> batches = new ArrayList<>();

  /**
   * Plans within that many bytes.
   *
   * @throws Refusal if this engine cannot compute the experiment
   */
  public PopulationPlan(Experiment experiment, long memory) {
    this.experiment = experiment;
    otoc = otoc(experiment);
    Chain chain = experiment.chain();
    if (chain.sites() > MAX_SITES) {
      throw new Refusal(
          "sites",
          "must be at most " + MAX_SITES + " for the population engine, got " + chain.sites());
    }
    GateAverage average =
        experiment
            .gates()
            .average()
            .orElseThrow(
                () ->
                    new Refusal(
                        "ensemble",
                        "the population engine needs one closed-form average for all bonds, and this ensemble has none; set dynamics = sampled"));
    Chances clean = Chances.of(chain.q(), average);
    chances = experiment.noise().map(clean::with).orElse(clean);
    if (chances.damping() < LEAST_DAMPING) {
      throw new Refusal(
          "noise",
          String.format(
              Locale.ROOT,
              "the population engine needs noise that leaves %.1f or more of an occupied site's weight, got %.2g, since histories too rare to be drawn would carry the value; use weaker noise, engine = dense, or engine = mps on a chain",
              LEAST_DAMPING,
              chances.damping()));
    }
    times = experiment.schedule().times(experiment.steps());
    spreading =
        new Spreading(experiment.schedule(), chain.sites(), otoc.source(), times.length - 1);
    probes =
        experiment.profile()
            ? IntStream.range(0, chain.sites()).toArray()
            : new int[] {otoc.probe()};
    int asked = experiment.samples().orElse(DEFAULT_STRINGS);
    strings =
        chances.damping() == 1
            ? asked
            : Math.max(FIRST_BATCH, ((asked - 1) / Population.STRINGS + 1) * Population.STRINGS);
    divide();
    requireRoom(memory);
  }

  private static Readout.Correlator otoc(Experiment experiment) {
    if (experiment.charge().isPresent()) {
      throw new Refusal(
          "symmetry",
          "the population engine takes no symmetry, since strings then have negative weights; use engine = dense, engine = mps on a chain, or dynamics = sampled");
    }
    Readout readout = experiment.measurement().readout();
    if (readout instanceof Readout.InState prepared && experiment.chain().q() == 2) {
      readout = prepared.readout();
    }
    if (readout instanceof Readout.Correlator otoc
        && otoc.order() == 2
        && isSpin(otoc.v())
        && isSpin(otoc.w())) {
      return otoc;
    }
    throw new Refusal(
        "observable",
        "the population engine computes only the OTOC at order 2; use engine = dense, engine = mps on a chain, or dynamics = sampled");
  }

  private static boolean isSpin(ComplexMatrix operator) {
    return operator.trace().abs() < 1e-12
        && Math.abs(operator.times(operator).trace().real() / operator.size() - 1) < 1e-12;
  }

  /** Only the last batch depends on the number of strings, so that more of them extend a run. */
  private void divide() {
    long first = 0;
    while (first < strings) {
      long size =
          Math.min(strings - first, (long) FIRST_BATCH << batches.size() / BATCHES_OF_A_SIZE);
      batches.add(new StringBatch(chances, spreading, probes, experiment.seed(), first, size));
      first += size;
    }
  }

  /** Every batch's table is held until they are pooled. */
  private void requireRoom(long memory) {
    StringBatch batch = batches.get(0);
    long needed = batch.memory() + (batches.size() + 2) * batch.tableBytes();
    if (needed > memory) {
      throw new Refusal(
          "steps",
          String.format(
              Locale.ROOT,
              "the population engine needs %.3g GiB for the tables of its %d batches, and there are %.3g GiB; use fewer steps or samples, or no profile",
              needed / 0x1p30,
              batches.size(),
              memory / 0x1p30));
    }
  }

  @Override
  public String engine() {
    return NAME;
  }

  @Override
  public List<Task> tasks() {
    return List.copyOf(batches);
  }

  @Override
  public OptionalInt samples() {
    return OptionalInt.of(strings);
  }

  @Override
  public Outcome gather(List<Outcome> outcomes) {
    Means all = Means.empty(times.length, probes.length + 1);
    for (int i = 0; i < batches.size(); i++) {
      all.add(Means.from(outcomes.get(i), batches.get(i).strings()));
    }
    PooledValues estimates = new PooledValues(all, chances, spreading, probes);
    boolean normalize = experiment.noise().isPresent();
    int probe = experiment.profile() ? otoc.probe() : 0;
    Scaled late = lateTimeValue();
    Outcome outcome =
        Outcome.of(
                IntStream.range(0, times.length)
                    .mapToObj(n -> estimates.point(n, times[n], probe, late, normalize))
                    .toList())
            .withDetail("engine", NAME)
            .withDetail("strings", String.valueOf(strings));
    if (experiment.profile()) {
      outcome =
          outcome.withProfile(
              new Profile(
                  IntStream.range(0, times.length)
                      .mapToObj(n -> estimates.row(n, times[n], normalize))
                      .toList()));
    }
    return unevenness(estimates).map(outcome::withWarning).orElse(outcome);
  }

  private Scaled lateTimeValue() {
    if (chances.damping() < 1) {
      return Scaled.ZERO;
    }
    MathContext digits = MathContext.DECIMAL128;
    Chain chain = experiment.chain();
    BigDecimal all = BigDecimal.valueOf(chain.q()).pow(2 * chain.sites(), digits);
    return Scaled.of(BigDecimal.ONE.divide(BigDecimal.ONE.subtract(all, digits), digits));
  }

  private Optional<String> unevenness(PooledValues estimates) {
    int[] uneven = IntStream.range(0, times.length).filter(n -> !estimates.isEven(n)).toArray();
    return uneven.length == 0
        ? Optional.empty()
        : Optional.of(
            "at "
                + uneven.length
                + " times, the first t = "
                + times[uneven[0]]
                + ", noise has left the weight to a few populations, whose scatter is no sound error; those points are unresolved, and have no normalized value");
  }
}
