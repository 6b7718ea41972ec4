package org.scrambler.core.rates;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.scrambler.api.Stages;
import org.scrambler.core.rates.Decay.Fall;

/**
 * Fits r₂. The second stage is a sawtooth, through which a straight fit is wrong; so each point is
 * compared with the one a whole period later. The median over the phases ignores the few at which
 * the deviation changes sign.
 */
final class SecondStage {
  private static final int FEWEST_PHASES = 3;

  /** How many times its change within a period the rate may have yet to go. */
  private static final double MOST_DRIFT = 10;

  /** Until the deviation has fallen by q to this power, the slowest mode does not stand out. */
  private static final double LEAST_FALL = 2;

  /** A smooth crossover shows as a drift only some time after the front has set it off. */
  private static final double SPARE = 1.4;

  /** Of L magnons one is left after ln L chances to grow; so many more let it stand out. */
  private static final double LAST_MAGNON = 2;

  /** A rate of so many times a lone operator's growth is that of several magnons. */
  private static final double SEVERAL = 1.2;

  private SecondStage() {}

  /** Fits a second stage that begins at {@code begin}, or as much later as the gate's pace asks. */
  static Estimate fit(Decay decay, Stages stages, int begin, Pace pace) {
    int period = stages.period();
    int settled = pace.settling() == 0 ? 0 : pace.settling() + 2 * period;
    int needed = Math.max(settled, pace.stretched(SPARE * stages.crossover()));
    return decay.lastTime() < needed && needed > begin + period + period / 2
        ? Estimate.none(
            "needs %d steps: this gate lags behind the light cone, so its stages last longer",
            needed)
        : fitAfter(decay, new Stages(stages.start(), begin, period), pace);
  }

  /** Fits a stage that is known to begin at the crossover. */
  static Estimate fitAfter(Decay decay, Stages stages, Pace pace) {
    int period = stages.period();
    int needed = stages.crossover() + period + period / 2;
    if (decay.lastTime() < needed) {
      return Estimate.none(
          "needs %d steps: a period and a half (of %d) past the first stage", needed, period);
    }
    List<Fall> falls = latest(decay, stages);
    if (falls.isEmpty()) {
      return Estimate.none(
          "too few resolved points lie a period (%d) apart after t = %d",
          period, stages.crossover());
    }
    double[] rates = sorted(falls.stream().mapToDouble(Fall::rate));
    double rate = quantile(rates, 0.5);
    double noise =
        StrictMath.hypot(
            (quantile(rates, 0.84) - quantile(rates, 0.16)) / 2,
            median(falls.stream().mapToDouble(Fall::error)));
    int from = falls.get(0).from();
    int to = falls.get(falls.size() - 1).from() + period;
    // Near SWAP every site starts with a magnon, and their joint decay is steady for a long time.
    int alone = pace.grown(LAST_MAGNON + StrictMath.log(period));
    if (to < alone && decay.remaining(rate, 1) < StrictMath.exp(-SEVERAL * pace.growth())) {
      return Estimate.none(
          "needs %d steps: this gate makes operators grow so slowly that faster modes outweigh the"
              + " slowest until then",
          alone);
    }
    OptionalDouble sinceLast = driftSince(decay, falls, period, 1);
    double within = driftWithin(falls, period);
    double drift = sinceLast.orElse(within);
    double slowing = drift;
    if (from - period < stages.crossover()) {
      // A change since a faster first stage is no sign of a plateau; and where all phases fall
      // alike, one mode has taken over, whatever came before.
      slowing = Math.max(drift, within);
      drift = Math.min(Math.abs(drift), MOST_DRIFT * StrictMath.hypot(noise, within));
    }
    // At a turning point the rate rests for some periods, so look a third of the way back too.
    int back = (int) (middle(falls, period) / (3 * period));
    double longer = back > 1 ? driftSince(decay, falls, period, back).orElse(0) : 0;
    double change = StrictMath.hypot(noise, Math.max(Math.abs(drift), Math.abs(longer)));
    // Two modes too close to have parted yet drift only as the square of their distance.
    double uncertainty = Math.max(change, Math.sqrt(change * decay.resolution(to)));
    return Estimate.ofDecay(
        decay.fit(rate, uncertainty, from, to),
        noise,
        slowing,
        decay.fallTo(from + period, to) >= LEAST_FALL,
        "median over " + falls.size() + " pairs of points, " + period + " steps apart");
  }

  /** Returns the falls that start within the last period in which enough of them are resolved. */
  private static List<Fall> latest(Decay decay, Stages stages) {
    int period = stages.period();
    List<Fall> all = decay.falls(stages.crossover() + 1, decay.lastTime(), period);
    // Near noise, the few points that are resolved are those that fluctuate upwards.
    double share = decay.isNoisy() ? 0.5 : 0.125;
    double fewest = Math.max(FEWEST_PHASES, share * decay.timesBetween(1, period));
    int first = all.size();
    for (int last = all.size() - 1; last >= 0; last--) {
      while (first > 0 && all.get(first - 1).from() > all.get(last).from() - period) {
        first--;
      }
      if (last + 1 - first >= fewest) {
        return all.subList(first, last + 1);
      }
    }
    return List.of();
  }

  /** Returns the drift from the change since that many periods earlier. */
  private static OptionalDouble driftSince(Decay decay, List<Fall> falls, int period, int periods) {
    int lag = periods * period;
    double[] changes =
        sorted(
            falls.stream()
                .flatMapToDouble(
                    fall ->
                        decay.fall(fall.from() - lag, period).stream()
                            .mapToDouble(before -> fall.rate() - before.rate())));
    double time = middle(falls, period);
    return 2 * changes.length < falls.size()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Estimate.drift(quantile(changes, 0.5), time - lag, time));
  }

  private static double driftWithin(List<Fall> falls, int period) {
    List<Fall> earlier = falls.subList(0, falls.size() / 2);
    List<Fall> later = falls.subList(falls.size() / 2, falls.size());
    return Estimate.drift(
        median(later.stream().mapToDouble(Fall::rate))
            - median(earlier.stream().mapToDouble(Fall::rate)),
        middle(earlier, period),
        middle(later, period));
  }

  private static double middle(List<Fall> falls, int period) {
    return median(falls.stream().mapToDouble(Fall::from)) + period / 2.0;
  }

  private static double median(DoubleStream values) {
    return quantile(sorted(values), 0.5);
  }

  private static double[] sorted(DoubleStream values) {
    return values.sorted().toArray();
  }

  private static double quantile(double[] sorted, double share) {
    double at = share * (sorted.length - 1);
    int below = (int) at;
    return sorted[below] + (at - below) * (sorted[(int) Math.ceil(at)] - sorted[below]);
  }
}
