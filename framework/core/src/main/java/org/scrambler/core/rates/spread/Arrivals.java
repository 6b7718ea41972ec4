package org.scrambler.core.rates.spread;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Schedule;

/**
 * When the OTOC first falls to a half, on the sites of a ray. A site changes in steps, at the
 * layers that face the front, so its values are averaged over one period of the circuit first.
 *
 * @param ray the sites
 * @param times from the source's neighbour to the last site that the front reaches
 */
public record Arrivals(Ray ray, List<Arrival> times) {
  private static final double LEVEL = 0.5;

  /**
   * The front's arrival at one site.
   *
   * @param place the site's index on the ray
   * @param time interpolated between two results
   * @param error what their errors can do to it
   */
  public record Arrival(int place, double time, double error) {}

  /** Times the front along that one of the rays on which it passes the most sites. */
  public static Arrivals furthest(Spread spread, List<Ray> rays) {
    return rays.stream()
        .map(ray -> of(spread, ray))
        .max(Comparator.comparingInt(along -> along.times.size()))
        .orElseThrow();
  }

  private static Arrivals of(Spread spread, Ray ray) {
    List<Arrival> times = new ArrayList<>();
    for (int place = 1; place < ray.sites().size() && times.size() == place - 1; place++) {
      at(spread, place, ray.sites().get(place)).ifPresent(times::add);
    }
    return new Arrivals(ray, List.copyOf(times));
  }

  private static Optional<Arrival> at(Spread spread, int place, int site) {
    Schedule schedule = spread.graph().schedule();
    int layers = schedule.period().size();
    double layer = schedule.duration() / (double) layers;
    double before = spread.value(0, site);
    for (int row = 1; row < spread.rows() && before > LEVEL; row++) {
      double after = mean(row, layers, n -> spread.value(n, site));
      if (after <= LEVEL) {
        double slowness = layer / (before - after);
        double time = spread.time(row) - (layers - 1) * layer / 2 - (LEVEL - after) * slowness;
        double error = mean(row, layers, n -> spread.error(n, site)) * slowness;
        return Optional.of(new Arrival(place, time, error)).filter(it -> Double.isFinite(error));
      }
      before = after;
    }
    return Optional.empty();
  }

  /** Returns the mean over so many rows up to that one. Nothing changes before the first. */
  private static double mean(int last, int count, IntToDoubleFunction byRow) {
    return IntStream.range(0, count).map(n -> Math.max(0, last - n)).mapToDouble(byRow).sum()
        / count;
  }
}
