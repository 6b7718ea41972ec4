package org.scrambler.core.rates;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scrambler.core.rates.Decay.Sample;
import org.scrambler.core.rates.spread.Arrivals;
import org.scrambler.core.rates.spread.Ray;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;

/**
 * Fits the butterfly velocity on a square lattice. That is too small for a front to be clear of its
 * edges, so the front's arrivals are timed.
 */
final class LatticeSpeeds {
  /** Neighbours that share a gate are reached together, so sites count in pairs. */
  private static final int PAIR = 2;

  private LatticeSpeeds() {}

  /** Returns the rows {@code butterfly-axis} and {@code butterfly-diagonal}. */
  static List<Rate> rows(Spread spread, SquareLattice lattice, Pace pace) {
    return List.of(
        along(spread, lattice.axes(spread.source()), pace)
            .row("butterfly-axis", OptionalDouble.empty()),
        along(spread, lattice.diagonals(spread.source()), pace)
            .row("butterfly-diagonal", OptionalDouble.empty()));
  }

  private static Estimate along(Spread spread, List<Ray> rays, Pace pace) {
    if (!spread.hasFront()) {
      return Estimate.none(FrontRates.NO_FRONT);
    }
    Arrivals arrivals = Arrivals.furthest(spread, rays);
    List<Sample> samples =
        arrivals.times().stream().map(at -> new Sample(at.place(), at.time(), at.error())).toList();
    Optional<Trend> trend = Trend.of(samples, PAIR, place -> place, Trend.Approach.FAST);
    if (trend.isEmpty()) {
      return Estimate.none(
          "the front passes %d of the 4 sites that a speed needs: it needs more sites or steps",
          samples.size());
    }
    double last = samples.get(samples.size() - 1).height();
    // With twice a chain's neighbours, an operator leaves its own site sooner.
    int settled = Math.max(pace.settling() / 2, pace.grown(FrontRates.LEAST_GROWTH));
    return last < settled
        ? Estimate.none(
            "the front is followed up to t = %.0f, and this gate's takes shape only after t = %d:"
                + " it needs more sites or steps",
            last, settled)
        : speed(arrivals.ray(), trend.get(), last);
  }

  /** Turns the trend of the time against the place into a speed. */
  private static Estimate speed(Ray ray, Trend trend, double last) {
    double delay = trend.slope();
    int sites = trend.to() - trend.from();
    // A curved front lags, so over n sites its speed is some 1/n short, however steady it looks.
    double share = StrictMath.hypot(trend.uncertainty() / delay, 0.4 / sites);
    if (!(delay > 0 && share < 1)) {
      return Estimate.none(
          "the front has no steady speed along %s: it needs more sites", ray.name());
    }
    double speed = ray.spacing() / delay;
    int from = (int) trend.height();
    double distance = ray.spacing() * trend.from() - speed * (trend.height() - from);
    return new Estimate(
        Optional.of(new Rate.Fit(speed, share * speed, from, (int) Math.ceil(last), distance)),
        "lattice spacings for each layer, from when the OTOC falls to 1/2 along " + ray.name());
  }
}
