package org.scrambler.core.rates;

import java.util.Optional;
import org.scrambler.api.Stages;
import org.scrambler.core.rates.Decay.Sample;

/** Fits r₁: a straight line through the late part of the first stage, past its transient. */
final class FirstStage {
  /** Nearer to the noise than this, points are resolved only if they fluctuate upwards. */
  private static final double LARGEST_LAST_ERROR = 0.25;

  private final Decay decay;
  private final int step;

  private FirstStage(Decay decay, int step) {
    this.decay = decay;
    this.step = step;
  }

  /** Fits a series whose circuit repeats after {@code step}. */
  static Estimate fit(Decay decay, Stages stages, int step) {
    return new FirstStage(decay, step).fit(stages);
  }

  private Estimate fit(Stages stages) {
    int start = stages.start();
    int end = lastUsable(start, stages.crossover() - 1);
    int third = start + (end - start) / 3;
    int twoThirds = end - (end - start + 2) / 3;
    Optional<Slope> middle = slope(third, twoThirds);
    Optional<Slope> last = slope(twoThirds, end);
    if (middle.isEmpty() || last.isEmpty() || decay.between(third, end).size() < 4) {
      return Estimate.none(
          "too few resolved points in the first stage, which lasts from t = %d to %d",
          start, stages.crossover());
    }
    int half = (twoThirds + end) / 2;
    double drift = drift(middle, last);
    // A given circuit's own wiggles would pass for a drift in these short windows.
    double recent = decay.isNoisy() ? 0 : drift(slope(twoThirds, half), slope(half, end));
    // Where no drift can be told from noise, the longer window gives the better rate.
    int from = decay.isNoisy() && drift == 0 ? third : twoThirds;
    Slope slope = slope(from, end).orElseThrow();
    double largest =
        Math.max(
            Math.max(Math.abs(drift), Math.abs(recent)),
            Math.abs(last.get().rate() - middle.get().rate()) / 2);
    int first = decay.between(from, end).get(0).time();
    return Estimate.ofDecay(
        decay.fit(slope.rate(), StrictMath.hypot(slope.noise(), largest), first, end),
        slope.noise(),
        drift,
        "straight fit to the late first stage");
  }

  /** Returns the last sample's time; in noise, that before the signal first sinks for good. */
  private int lastUsable(int start, int limit) {
    int last = start;
    int resolved = start;
    for (Sample sample : decay.between(start, limit)) {
      if (decay.isNoisy() && sample.time() - resolved > 2 * step) {
        break;
      }
      resolved = sample.time();
      last = !decay.isNoisy() || sample.error() <= LARGEST_LAST_ERROR ? resolved : last;
    }
    return last;
  }

  private Optional<Slope> slope(int from, int to) {
    return Slope.of(decay.between(from, to), step);
  }

  private double drift(Optional<Slope> earlier, Optional<Slope> later) {
    if (earlier.isEmpty() || later.isEmpty()) {
      return 0;
    }
    double change = later.get().rate() - earlier.get().rate();
    // Without noise every change counts: errors of truncation are smooth, and scatter is the bend.
    return decay.isNoisy() && Math.abs(change) <= earlier.get().noise() + later.get().noise()
        ? 0
        : Estimate.drift(change, earlier.get().time(), later.get().time());
  }
}
