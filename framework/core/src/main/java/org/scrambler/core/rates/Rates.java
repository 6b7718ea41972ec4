package org.scrambler.core.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scrambler.api.ChainCircuit;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.api.Schedule;
import org.scrambler.api.Stages;
import org.scrambler.core.config.Setup;
import org.scrambler.core.modes.Predicted;
import org.scrambler.core.modes.Predictions;
import org.scrambler.core.rates.spread.SiteGraph;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;

/** Fits the rates of a relaxation. A rate r is a fall of the deviation as q^(−r t). */
public final class Rates {
  private Rates() {}

  /** Returns the rows of {@code rates.csv}; one that the data cannot give says why. */
  public static List<Rate> fit(Setup setup, Outcome outcome) {
    Experiment experiment = setup.experiment();
    int q = experiment.chain().q();
    int step = experiment.schedule().duration();
    Pace pace = Pace.of(experiment);
    Predicted predicted = Predictions.of(setup);
    Decay decay = new Decay(outcome.series(), q, setup.plan().samples().orElse(1) > 1);
    TwoStages stages = stages(experiment, decay, pace);
    List<Rate> rows = new ArrayList<>(stages.rows(predicted));
    Estimate late = diffuses(experiment) ? late(experiment, decay, pace) : stages.second();
    if (!outcome.eigenvalues().isEmpty()) {
      Estimate gap = gap(outcome.eigenvalues().get(0), q, step);
      rows.add(beside(gap, late).row("gap", predicted.secondStage()));
    }
    if (experiment.charge().isPresent()) {
      rows.add(PowerLaw.fit(outcome.series(), step, pace).row("exponent", OptionalDouble.empty()));
    }
    if (diffuses(experiment)) {
      rows.add(late.row("late-rate", OptionalDouble.empty()));
    }
    outcome
        .profile()
        .ifPresent(it -> rows.addAll(fronts(experiment, it, pace, decay.isNoisy(), predicted)));
    return List.copyOf(rows);
  }

  private static TwoStages stages(Experiment experiment, Decay decay, Pace pace) {
    if (diffuses(experiment)) {
      return TwoStages.none("a conserved charge diffuses, so there are no stages: see exponent");
    }
    Schedule schedule = experiment.schedule();
    Optional<Stages> stages = experiment.measurement().stages(schedule);
    if (stages.isPresent()) {
      int step = schedule.duration();
      TwoStages fitted = TwoStages.fit(decay, stages.get(), step, pace);
      return experiment.noise().isPresent()
          ? fitted.underNoise(decay, stages.get().period(), step)
          : fitted;
    }
    if (ChainCircuit.of(schedule, experiment.chain().sites()).isPresent()) {
      return TwoStages.none("this observable does not say where to fit");
    }
    Estimate none =
        Estimate.none("stages and predictions are known for a chain's brickwork or staircase only");
    return new TwoStages(none, late(experiment, decay, pace), none);
  }

  /** A charge that is conserved only modulo n has no density that could diffuse. */
  private static boolean diffuses(Experiment experiment) {
    return experiment.charge().filter(charge -> charge.modulus() == 0).isPresent();
  }

  private static Estimate late(Experiment experiment, Decay decay, Pace pace) {
    int full = SiteGraph.of(experiment).crossingTime(Spread.source(experiment));
    Estimate late = LateRate.fit(decay, experiment.schedule().duration(), full, pace);
    return late.fit().isEmpty() ? late : new Estimate(late.fit(), "late-time rate: " + late.note());
  }

  private static List<Rate> fronts(
      Experiment experiment, Profile profile, Pace pace, boolean drawn, Predicted predicted) {
    Spread spread = Spread.of(experiment, profile);
    Schedule schedule = experiment.schedule();
    Trend.Approach approach = diffuses(experiment) ? Trend.Approach.SLOW : Trend.Approach.FAST;
    return schedule.isChain(experiment.chain().sites())
        ? new FrontRates(schedule.duration(), pace, approach, drawn).rows(spread, predicted)
        : SquareLattice.of(spread.graph())
            .map(lattice -> LatticeSpeeds.rows(spread, lattice, pace))
            .orElse(List.of());
  }

  /** Says why, where the series falls faster than the gap. */
  static Estimate beside(Estimate gap, Estimate late) {
    if (gap.fit().isEmpty() || late.fit().isEmpty()) {
      return gap;
    }
    double excess = late.fit().get().value() - gap.fit().get().value();
    double allowed = 3 * (late.fit().get().uncertainty() + gap.fit().get().uncertainty());
    String why =
        "; the series falls faster: a symmetry hides this mode from the observable, or it has yet to take over";
    return excess > allowed + 1e-9 ? new Estimate(gap.fit(), gap.note() + why) : gap;
  }

  static Estimate gap(Eigenvalue leading, int q, int step) {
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
}
