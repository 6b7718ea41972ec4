package org.scrambler.core.rates;

import java.util.List;
import java.util.Optional;
import org.scrambler.core.rates.Decay.Fall;

/** Finds when the first stage ends: the first time at which the local rate has left r₁. */
final class Crossover {
  /** A smaller share of r₁ is the shift that the chain's length gives any rate, and no stage. */
  private static final double LEAST_CHANGE = 0.03;

  private final Decay decay;
  private final Rate.Fit first;
  private final int step;

  /** The scatter of the local rate about r₁, in its window. */
  private final double wander;

  private final List<Fall> later;

  Crossover(Decay decay, Rate.Fit first, int step) {
    this.decay = decay;
    this.first = first;
    this.step = step;
    wander =
        Math.sqrt(
            decay.falls(first.from(), first.to() - step, step).stream()
                .mapToDouble(fall -> StrictMath.pow(fall.rate() - first.value(), 2))
                .average()
                .orElse(0));
    later = decay.falls(first.to() - step + 1, decay.lastTime(), step);
  }

  /** Returns the first time at which the local rate is far from r₁, as at a kink. */
  Estimate sharp(Estimate secondStage) {
    double rate = first.value();
    double halfway =
        secondStage.fit().map(second -> Math.abs(second.value() - rate) / 2).orElse(0.0);
    int calm = first.to();
    for (Fall fall : later) {
      int time = fall.from() + step;
      if (decay.isNoisy() && time - calm > first.to()) {
        break;
      }
      double threshold =
          Math.max(Math.max(rate / 4, halfway), 3 * StrictMath.hypot(wander, fall.error()));
      double departure = Math.abs(fall.rate() - rate);
      if (departure > threshold) {
        return between(calm, time, "where the local rate leaves r1");
      }
      if (departure < threshold / 2) {
        calm = time;
      }
    }
    return unseen();
  }

  /**
   * Returns when the rate begins a small change that lasts, as it does for a gate that is not dual
   * unitary. The change is sought in means over a longer time, whose errors are smaller.
   */
  Estimate gentle() {
    int span = step * Math.max(2, first.to() / (8 * step));
    double least = Math.max(LEAST_CHANGE * first.value(), 3 * first.uncertainty());
    Optional<Fall> changed =
        decay.falls(first.to(), decay.lastTime(), span).stream()
            .filter(fall -> Math.abs(fall.rate() - first.value()) > least + 3 * fall.error())
            .findFirst();
    if (changed.isEmpty() || (decay.isNoisy() && changed.get().from() > 2 * first.to())) {
      return unseen();
    }
    double sign = Math.signum(changed.get().rate() - first.value());
    int calm = first.to();
    for (Fall fall : later) {
      int time = fall.from() + step;
      double departure = sign * (fall.rate() - first.value());
      if (departure > least || time >= changed.get().from() + span) {
        return between(calm, time, "where the local rate begins to drift away from r1");
      }
      if (departure < least / 4) {
        calm = time;
      }
    }
    return unseen();
  }

  private Estimate between(int calm, int time, String method) {
    return new Estimate(
        Optional.of(new Rate.Fit(time, Math.max(step, time - calm), calm, time, 0)), method);
  }

  private Estimate unseen() {
    return Estimate.none("no resolved point up to t = %d leaves the first stage", decay.lastTime());
  }
}
