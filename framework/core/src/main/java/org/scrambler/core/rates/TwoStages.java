package org.scrambler.core.rates;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.Stages;
import org.scrambler.core.modes.Predicted;

/**
 * What a series says of the two stages of a relaxation.
 *
 * @param first r₁
 * @param second r₂
 * @param crossover the time between them
 */
record TwoStages(Estimate first, Estimate second, Estimate crossover) {
  static TwoStages none(String reason) {
    Estimate none = Estimate.none("%s", reason);
    return new TwoStages(none, none, none);
  }

  /** Fits a series whose circuit repeats after {@code step}. */
  static TwoStages fit(Decay decay, Stages stages, int step, Pace pace) {
    Estimate first = FirstStage.fit(decay, stages, step, pace);
    Estimate second = SecondStage.fit(decay, stages, stages.crossover(), pace);
    if (first.fit().isEmpty()) {
      return new TwoStages(
          first, second, Estimate.none("there is no first-stage rate to depart from"));
    }
    Crossover search = new Crossover(decay, first.fit().get(), step);
    Estimate sharp = search.sharp(second);
    if (sharp.fit().isPresent()) {
      int time = sharp.fit().get().to();
      // A gate whose operators spread more slowly than light has a longer first stage.
      boolean late = time > stages.crossover() + step;
      return new TwoStages(
          first, late ? SecondStage.fit(decay, stages, time, pace) : second, sharp);
    }
    Estimate gentle = search.gentle();
    if (second.fit().isEmpty()) {
      return new TwoStages(first, second, gentle);
    }
    if (gentle.fit().isEmpty()) {
      String doubt = "; no crossover was seen, so this may be the first stage";
      return new TwoStages(first, new Estimate(second.fit(), second.note() + doubt), gentle);
    }
    // A stage that begins without a kink is no sawtooth, so a later and shorter window will do.
    int lag = step * Math.max(2, stages.period() / (4 * step));
    Estimate later = SecondStage.fitAfter(decay, new Stages(0, gentle.fit().get().to(), lag), pace);
    boolean better =
        later.fit().filter(fit -> fit.uncertainty() < second.fit().get().uncertainty()).isPresent();
    return new TwoStages(first, better ? later : second, gentle);
  }

  /**
   * Widens r₂ if the series ends more slowly than it did a period earlier. A channel's weak noise
   * brings a far slower mode, which a median over the period sees late.
   */
  TwoStages underNoise(Decay decay, int period, int step) {
    if (second.fit().isEmpty() || decay.isNoisy()) {
      return this;
    }
    Rate.Fit fit = second.fit().get();
    double slowing =
        decay
            .fall(fit.to() - step, step)
            .flatMap(end -> decay.fall(end.from() - period, step).map(it -> it.rate() - end.rate()))
            .orElse(0.0);
    // At a change of sign a local rate is a spike, whose height says nothing.
    double doubt = Math.min(slowing, fit.value() / 2);
    if (doubt <= fit.uncertainty()) {
      return this;
    }
    Estimate wider =
        new Estimate(
            Optional.of(new Rate.Fit(fit.value(), doubt, fit.from(), fit.to(), fit.log2AtFrom())),
            second.note() + "; the noise may be bringing a slower mode");
    return new TwoStages(first, wider, crossover);
  }

  List<Rate> rows(Predicted predicted) {
    return List.of(
        first.row("r1", predicted.firstStage()),
        second.row("r2", predicted.secondStage()),
        crossover.row("crossover", predicted.crossover()));
  }
}
