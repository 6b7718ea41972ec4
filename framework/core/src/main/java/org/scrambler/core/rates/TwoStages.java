package org.scrambler.core.rates;

import java.util.List;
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

  List<Rate> rows(Predicted predicted) {
    return List.of(
        first.row("r1", predicted.firstStage()),
        second.row("r2", predicted.secondStage()),
        crossover.row("crossover", predicted.crossover()));
  }
}
