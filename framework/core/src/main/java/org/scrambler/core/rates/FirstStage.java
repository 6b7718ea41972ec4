package org.scrambler.core.rates;

import java.util.Optional;
import org.scrambler.api.Stages;

/** Fits r₁: a straight line through the late part of the first stage, past its transient. */
final class FirstStage {
  /** Until the deviation has fallen by q to this power, its rate has not settled. */
  private static final double LEAST_FALL = 2;

  /** Near SWAP, a purity's rate is far under its limit until operators have grown so often. */
  private static final double LEAST_GROWTH = 2.5;

  /** In steps. Calibrated on drawn strings, where Haar gates drift the most. */
  private static final double HIDDEN_DRIFT = 2.5;

  /** Over about so many steps, odd and even times drift apart in ways that can cancel in a fit. */
  private static final double FIRST_STEPS = 6;

  private final Decay decay;
  private final int step;

  private FirstStage(Decay decay, int step) {
    this.decay = decay;
    this.step = step;
  }

  /** Fits a series whose circuit repeats after {@code step}. */
  static Estimate fit(Decay decay, Stages stages, int step, Pace pace) {
    return new FirstStage(decay, step).fit(stages, pace);
  }

  private Estimate fit(Stages stages, Pace pace) {
    int start = stages.start();
    int end = decay.lastUsable(start, stages.crossover() - 1, step);
    int third = start + (end - start) / 3;
    int twoThirds = end - (end - start + 2) / 3;
    Optional<Slope> middle = slope(third, twoThirds);
    Optional<Slope> last = slope(twoThirds, end);
    if (middle.isEmpty() || last.isEmpty() || decay.between(third, end).size() < 4) {
      return Estimate.none(
          "too few resolved points in the first stage, which lasts from t = %d to %d",
          start, stages.crossover());
    }
    int settled = Math.max(pace.settling(), pace.grown(LEAST_GROWTH));
    if (end < settled) {
      return Estimate.none(
          "the decay has barely begun at t = %d, and this gate's first stage shows only after t ="
              + " %d: it needs more %s",
          end,
          settled,
          stages.crossover() <= settled
              ? "sites"
              : decay.lastTime() < settled ? "steps" : "resolved points");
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
    largest = Math.max(largest, unseen(slope.rate(), slope(start, third), end));
    // A rate that grows in proportion to the time says nothing of its limit.
    if (drift > slope.rate() && slope.rate() * end >= LEAST_FALL) {
      return Estimate.none(
          "the decay is still speeding up at t = %d: it needs more sites or steps", end);
    }
    int first = decay.between(from, end).get(0).time();
    return Estimate.ofDecay(
        decay.fit(slope.rate(), StrictMath.hypot(slope.noise(), largest), first, end),
        slope.noise(),
        drift,
        slope.rate() * end >= LEAST_FALL,
        "straight fit to the late first stage");
  }

  /** Returns the change that an early fit may have before it, though its window shows none. */
  private double unseen(double rate, Optional<Slope> earliest, int end) {
    if (decay.isNoisy()) {
      // Noise hides the drift that a power of t before the exponential gives.
      return HIDDEN_DRIFT * rate / end;
    }
    // A rate that overshoots its limit is steady at the top, so it keeps some of its first change.
    double sinceStart = earliest.map(it -> Math.abs(it.rate() - rate)).orElse(0.0);
    double remnant =
        Math.max(decay.remaining(rate / 2, end) / 3, StrictMath.exp(-end / FIRST_STEPS));
    return Math.min(rate * remnant, 3 * sinceStart);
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
