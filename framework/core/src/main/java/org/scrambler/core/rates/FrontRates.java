package org.scrambler.core.rates;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.scrambler.core.modes.Predicted;
import org.scrambler.core.rates.Decay.Sample;
import org.scrambler.core.rates.spread.Arrivals;
import org.scrambler.core.rates.spread.ChainFront;
import org.scrambler.core.rates.spread.ChainFront.Moments;
import org.scrambler.core.rates.spread.Ray;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;

/** Fits the speed and the broadening of the OTOC's front. */
final class FrontRates {
  /** A front that has crossed fewer sites is still the source's own neighbourhood. */
  private static final int FEWEST_SITES = 4;

  /** A dual-unitary gate has D = 0, so an uncertainty may exceed D up to this. */
  private static final double USEFUL_BROADENING = 0.1;

  private FrontRates() {}

  /** Returns the rows {@code butterfly} and {@code broadening}, of the front that runs further. */
  static List<Rate> onChain(Spread spread, int step, Pace pace, Predicted predicted) {
    ChainFront front = ChainFront.further(spread);
    Optional<Predicted.Front> theory = front.rightward() ? predicted.right() : predicted.left();
    String which = "the front that moves " + (front.rightward() ? "right" : "left");
    Estimate speed = speed(spread, front, step, pace, which);
    Estimate broadening = speed.fit().isEmpty() ? speed : broadening(front, step, which);
    return List.of(
        speed.row("butterfly", theory.stream().mapToDouble(Predicted.Front::velocity).findFirst()),
        broadening.row(
            "broadening", theory.stream().mapToDouble(Predicted.Front::broadening).findFirst()));
  }

  private static Estimate speed(
      Spread spread, ChainFront front, int step, Pace pace, String which) {
    if (!spread.hasFront()) {
      return Estimate.none("only an OTOC that starts at 1 has a front");
    }
    Optional<Trend> trend = trend(front.narrow(), step, Moments::mean, Moments::meanError);
    if (trend.isEmpty() || front.reach() < FEWEST_SITES || trend.get().to() < pace.settling()) {
      return Estimate.none(
          "%s is clear of the source and of the end for too short a time: it needs more sites or"
              + " steps",
          which);
    }
    Rate.Fit fit =
        fit(trend.get(), trend(front.wide(), step, Moments::mean, Moments::meanError), 1);
    return fit.uncertainty() < fit.value() / 2
        ? new Estimate(Optional.of(fit), "slope of the mean position of " + which)
        : Estimate.none("%s has no steady speed from t = %d to %d", which, fit.from(), fit.to());
  }

  private static Estimate broadening(ChainFront front, int step, String which) {
    Rate.Fit fit =
        fit(
            trend(front.narrow(), step, Moments::variance, Moments::varianceError).orElseThrow(),
            trend(front.wide(), step, Moments::variance, Moments::varianceError),
            0.5);
    return fit.uncertainty() < Math.max(fit.value(), USEFUL_BROADENING)
            && fit.value() > -3 * fit.uncertainty()
        ? new Estimate(Optional.of(fit), "half the slope of the variance of " + which)
        : Estimate.none(
            "the variance of %s does not grow steadily from t = %d to %d",
            which, fit.from(), fit.to());
  }

  /** A tail behind the front shows as a difference between a narrow and a wide view of it. */
  private static Rate.Fit fit(Trend narrow, Optional<Trend> wide, double factor) {
    double tail = wide.map(other -> other.slope() - narrow.slope()).orElse(0.0);
    return new Rate.Fit(
        factor * narrow.slope(),
        factor * StrictMath.hypot(narrow.uncertainty(), 2 * tail),
        narrow.from(),
        narrow.to(),
        narrow.height());
  }

  private static Optional<Trend> trend(
      List<Moments> moments,
      int step,
      ToDoubleFunction<Moments> value,
      ToDoubleFunction<Moments> error) {
    return Trend.of(
        moments.stream()
            .map(m -> new Sample(m.time(), value.applyAsDouble(m), error.applyAsDouble(m)))
            .toList(),
        step,
        time -> time);
  }

  /** Returns the rows {@code butterfly-axis} and {@code butterfly-diagonal}. */
  static List<Rate> onSquare(Spread spread, SquareLattice lattice, Pace pace) {
    return List.of(
        along(spread, lattice.axes(spread.source()), pace)
            .row("butterfly-axis", OptionalDouble.empty()),
        along(spread, lattice.diagonals(spread.source()), pace)
            .row("butterfly-diagonal", OptionalDouble.empty()));
  }

  /** A lattice is too small for a front to be clear of its edges, so its arrivals are timed. */
  private static Estimate along(Spread spread, List<Ray> rays, Pace pace) {
    if (!spread.hasFront()) {
      return Estimate.none("only an OTOC that starts at 1 has a front");
    }
    Arrivals arrivals =
        rays.stream()
            .map(ray -> Arrivals.of(spread, ray))
            .max(Comparator.comparingInt(along -> along.times().size()))
            .orElseThrow();
    List<Sample> samples =
        arrivals.times().stream().map(at -> new Sample(at.place(), at.time(), at.error())).toList();
    // Neighbours that share a gate are reached together, so sites count in pairs.
    Optional<Trend> trend = Trend.of(samples, 2, place -> place);
    if (trend.isEmpty() || samples.get(samples.size() - 1).height() < pace.settling()) {
      return Estimate.none(
          "the front reaches only %d sites in that direction: it needs more sites or steps",
          samples.size());
    }
    double delay = trend.get().slope();
    double speed = arrivals.ray().spacing() / delay;
    int from = (int) samples.get(trend.get().from() - 1).height();
    int to = (int) Math.ceil(samples.get(samples.size() - 1).height());
    // The layers come in a fixed order, which shifts an arrival by up to half a layer either way.
    double steps = 1.0 / (trend.get().to() - trend.get().from());
    double share = StrictMath.hypot(trend.get().uncertainty(), steps) / delay;
    return delay > 0 && share < 1
        ? new Estimate(
            Optional.of(new Rate.Fit(speed, share * speed, from, to, 0)),
            "lattice spacings for each layer, from when the OTOC falls to 1/2 along "
                + arrivals.ray().name())
        : Estimate.none(
            "the front has no steady speed along %s: it needs more sites", arrivals.ray().name());
  }
}
