package org.scrambler.core.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Experiment;
import org.scrambler.api.Measurement;
import org.scrambler.api.Outcome;
import org.scrambler.api.Prediction;
import org.scrambler.api.Schedule;
import org.scrambler.api.Stages;
import org.scrambler.core.config.Setup;

/** Fits the rates of a relaxation. A rate r is a fall of the deviation as q^(−r t). */
public final class Rates {
  private Rates() {}

  /** Returns the rows of {@code rates.csv}; one that the data cannot give says why. */
  public static List<Rate> fit(Setup setup, Outcome outcome) {
    Experiment experiment = setup.experiment();
    Measurement measurement = experiment.measurement();
    Schedule schedule = experiment.schedule();
    return fit(
        outcome,
        experiment.chain().q(),
        schedule.duration(),
        measurement.stages(schedule),
        setup.plan().modes().flatMap(modes -> measurement.predict(modes, schedule)));
  }

  /** Fits the outcome of a circuit that repeats after {@code step}. */
  static List<Rate> fit(
      Outcome outcome, int q, int step, Optional<Stages> stages, Optional<Prediction> prediction) {
    Decay decay = new Decay(outcome.series(), q);
    Estimate unstaged = Estimate.none("this observable does not say where to fit");
    Estimate first = stages.map(times -> FirstStage.fit(decay, times, step)).orElse(unstaged);
    Estimate second = stages.map(times -> SecondStage.fit(decay, times)).orElse(unstaged);
    Estimate crossover = Crossover.find(decay, first, second, step);
    if (stages.isPresent() && first.fit().isPresent()) {
      second = after(crossover, second, decay, stages.get(), step);
    }
    OptionalDouble late = present(prediction.map(Prediction::secondStage));
    List<Rate> rows = new ArrayList<>();
    rows.add(first.row("r1", present(prediction.map(Prediction::firstStage))));
    rows.add(second.row("r2", late));
    rows.add(
        crossover.row(
            "crossover", prediction.map(Rates::crossover).orElse(OptionalDouble.empty())));
    if (!outcome.eigenvalues().isEmpty()) {
      rows.add(gap(outcome.eigenvalues().get(0), q, step).row("gap", late));
    }
    return List.copyOf(rows);
  }

  /** A gate whose operators spread more slowly than light has a longer first stage. */
  private static Estimate after(
      Estimate crossover, Estimate second, Decay decay, Stages stages, int step) {
    if (crossover.fit().isEmpty()) {
      return second.fit().isEmpty()
          ? second
          : new Estimate(
              second.fit(),
              second.note() + "; no crossover was seen, so this may be the first stage");
    }
    int time = crossover.fit().get().to();
    return time <= stages.crossover() + step
        ? second
        : SecondStage.fit(decay, new Stages(stages.start(), time, stages.period()));
  }

  private static Estimate gap(Eigenvalue leading, int q, int step) {
    double modulus = leading.value().abs();
    if (!leading.resolved()) {
      return Estimate.none(
          "the leading eigenvalue is not resolved (residual %.1e)", leading.residual());
    }
    if (modulus <= leading.error()) {
      return Estimate.none("the leading eigenvalue cannot be told from zero");
    }
    double unit = step * StrictMath.log(q);
    double rate = (0 - StrictMath.log(modulus)) / unit;
    double uncertainty = -StrictMath.log1p(-leading.error() / modulus) / unit;
    return new Estimate(
        Optional.of(new Rate.Fit(rate, uncertainty, 0, 0, 0)),
        String.format(
            Locale.ROOT,
            "leading eigenvalue of one period, of modulus %.6g (residual %.1e)",
            modulus,
            leading.residual()));
  }

  private static OptionalDouble crossover(Prediction prediction) {
    return prediction.crossover().stream().asDoubleStream().findFirst();
  }

  private static OptionalDouble present(Optional<Double> value) {
    return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }
}
