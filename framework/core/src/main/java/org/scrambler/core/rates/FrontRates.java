package org.scrambler.core.rates;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scrambler.core.modes.Predicted;
import org.scrambler.core.rates.Decay.Sample;
import org.scrambler.core.rates.spread.ChainFront;
import org.scrambler.core.rates.spread.ChainFront.Moment;
import org.scrambler.core.rates.spread.ChainFront.Moments;
import org.scrambler.core.rates.spread.Spread;

/**
 * Fits the speed and the broadening of the OTOC's front on a chain.
 *
 * @param step after which the circuit repeats
 * @param pace of the gate
 * @param approach of the slopes to their limits
 * @param drawn whether the profile's errors come from sampling
 */
record FrontRates(int step, Pace pace, Trend.Approach approach, boolean drawn) {
  static final String NO_FRONT = "only an OTOC that starts at 1 has a front";

  /** A front that has crossed fewer sites is still the source's own neighbourhood. */
  private static final int FEWEST_SITES = 4;

  /** A dual-unitary gate has D = 0, so an uncertainty may exceed D up to this. */
  private static final double USEFUL_BROADENING = 0.1;

  /** Until an operator has had so many chances to grow, it is a particle and has no front. */
  static final double LEAST_GROWTH = 2;

  /** While the tail behind a front forms, its variance grows steadily even where D is 0. */
  private static final double TAIL_GROWTH = 5;

  private static final double ROUNDING = 1e-9;

  /** Returns the rows {@code butterfly} and {@code broadening}, of the front that runs further. */
  List<Rate> rows(Spread spread, Predicted predicted) {
    List<ChainFront> both = ChainFront.both(spread);
    // The fast front of a staircase may be at the end before it can be fitted.
    ChainFront front =
        both.stream().filter(it -> speed(it).fit().isPresent()).findFirst().orElse(both.get(0));
    Optional<Predicted.Front> theory = front.rightward() ? predicted.right() : predicted.left();
    Estimate speed = spread.hasFront() ? speed(front) : Estimate.none(NO_FRONT);
    Estimate broadening = speed.fit().isEmpty() ? speed : broadening(front);
    return List.of(
        speed.row("butterfly", theory.stream().mapToDouble(Predicted.Front::velocity).findFirst()),
        broadening.row(
            "broadening", theory.stream().mapToDouble(Predicted.Front::broadening).findFirst()));
  }

  private Estimate speed(ChainFront front) {
    Optional<Rate.Fit> speed = slope(front, Moments::mean, 1);
    int settled = Math.max(pace.settling(), pace.grown(LEAST_GROWTH));
    if (speed.isPresent() && speed.get().to() < settled) {
      return Estimate.none(
          "%s is followed up to t = %d, and this gate's takes shape only after t = %d: it needs"
              + " more sites or steps",
          name(front), speed.get().to(), settled);
    }
    if (speed.isEmpty() || front.reach() < FEWEST_SITES) {
      return Estimate.none(
          "%s is clear of the source and of the end for too short a time: it needs more sites or"
              + " steps",
          name(front));
    }
    Rate.Fit fit = speed.get();
    // The OTOC is 1/2 between the last site passed and the next.
    double place = (front.rightward() ? 1 : -1) * (fit.log2AtFrom() + 0.5);
    return fit.uncertainty() < fit.value() / 3
        ? new Estimate(
            Optional.of(new Rate.Fit(fit.value(), fit.uncertainty(), fit.from(), fit.to(), place)),
            "slope of the mean position of " + name(front))
        : Estimate.none(
            "%s has no steady speed from t = %d to %d", name(front), fit.from(), fit.to());
  }

  private Estimate broadening(ChainFront front) {
    Rate.Fit fit = slope(front, Moments::variance, 0.5).orElseThrow();
    if (fit.to() < pace.grown(TAIL_GROWTH)) {
      return Estimate.none(
          "%s is followed up to t = %d, and its tail forms until t = %d: it needs more sites or steps",
          name(front), fit.to(), pace.grown(TAIL_GROWTH));
    }
    return fit.uncertainty() < Math.max(fit.value(), USEFUL_BROADENING)
            && fit.value() > -3 * fit.uncertainty() - ROUNDING
        ? new Estimate(Optional.of(fit), "half the slope of the variance of " + name(front))
        : Estimate.none(
            "the variance of %s does not grow steadily from t = %d to %d",
            name(front), fit.from(), fit.to());
  }

  private static String name(ChainFront front) {
    return "the front that moves " + (front.rightward() ? "right" : "left");
  }

  /** A tail behind the front shows as a difference between a narrow and a wide view of it. */
  private Optional<Rate.Fit> slope(
      ChainFront front, Function<Moments, Moment> moment, double factor) {
    Optional<Trend> wide = trend(front.wide(), moment);
    return trend(front.narrow(), moment)
        .map(
            narrow -> {
              double tail = wide.map(other -> other.slope() - narrow.slope()).orElse(0.0);
              // A few periods can lie on a line by chance.
              double few =
                  narrow.slope()
                      / StrictMath.pow(1.0 + (narrow.to() - narrow.from()) / (double) step, 3);
              return new Rate.Fit(
                  factor * narrow.slope(),
                  factor * Math.max(StrictMath.hypot(narrow.uncertainty(), tail), Math.abs(few)),
                  narrow.from(),
                  narrow.to(),
                  narrow.height());
            });
  }

  private Optional<Trend> trend(List<Moments> moments, Function<Moments, Moment> which) {
    List<Sample> samples = moments.stream().map(at -> sample(at.time(), which.apply(at))).toList();
    return Trend.of(samples, step, time -> time, approach);
  }

  /**
   * A slope's error allows for any correlation in time. The same strings or circuits make all
   * times, so sampling noise moves them together, and does half as much at most.
   */
  private Sample sample(int time, Moment moment) {
    return new Sample(time, moment.value(), drawn ? moment.noise() / 2 : moment.error());
  }
}
