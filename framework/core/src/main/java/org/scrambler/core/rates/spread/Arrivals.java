package org.scrambler.core.rates.spread;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * When the OTOC first falls to a half, on the sites of a ray.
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

  /** Times the front along a ray. */
  public static Arrivals of(Spread spread, Ray ray) {
    List<Arrival> times = new ArrayList<>();
    for (int place = 1; place < ray.sites().size() && times.size() == place - 1; place++) {
      at(spread, place, ray.sites().get(place)).ifPresent(times::add);
    }
    return new Arrivals(ray, List.copyOf(times));
  }

  private static Optional<Arrival> at(Spread spread, int place, int site) {
    for (int row = 1; row < spread.rows() && spread.value(row - 1, site) > LEVEL; row++) {
      double before = spread.value(row - 1, site);
      double after = spread.value(row, site);
      if (after <= LEVEL) {
        double slowness = (spread.time(row) - spread.time(row - 1)) / (before - after);
        double error = Math.max(spread.error(row - 1, site), spread.error(row, site));
        return Optional.of(
                new Arrival(
                    place, spread.time(row - 1) + (before - LEVEL) * slowness, error * slowness))
            .filter(arrival -> Double.isFinite(arrival.error()));
      }
    }
    return Optional.empty();
  }
}
