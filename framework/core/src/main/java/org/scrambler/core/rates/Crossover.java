package org.scrambler.core.rates;

import java.util.Optional;
import org.scrambler.core.rates.Decay.Fall;

/** Finds when the first stage ends: the first time at which the local rate has left r₁. */
final class Crossover {
  private Crossover() {}

  static Estimate find(Decay decay, Estimate firstStage, Estimate secondStage, int step) {
    if (firstStage.fit().isEmpty()) {
      return Estimate.none("there is no first-stage rate to depart from");
    }
    Rate.Fit first = firstStage.fit().get();
    double rate = first.value();
    double wander =
        Math.sqrt(
            decay.falls(first.from(), first.to() - step, step).stream()
                .mapToDouble(fall -> (fall.rate() - rate) * (fall.rate() - rate))
                .average()
                .orElse(0));
    double halfway =
        secondStage.fit().map(second -> Math.abs(second.value() - rate) / 2).orElse(0.0);
    int calm = first.to();
    for (Fall fall : decay.falls(first.to() - step + 1, decay.lastTime(), step)) {
      int time = fall.from() + step;
      if (decay.isNoisy() && time - calm > first.to()) {
        break;
      }
      double threshold =
          Math.max(Math.max(rate / 4, halfway), 3 * StrictMath.hypot(wander, fall.error()));
      double departure = Math.abs(fall.rate() - rate);
      if (departure > threshold) {
        return new Estimate(
            Optional.of(new Rate.Fit(time, Math.max(step, time - calm), calm, time, 0)),
            "where the local rate leaves r1");
      }
      if (departure < threshold / 2) {
        calm = time;
      }
    }
    return Estimate.none("no resolved point up to t = %d leaves the first stage", decay.lastTime());
  }
}
