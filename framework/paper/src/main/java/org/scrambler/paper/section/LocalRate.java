package org.scrambler.paper.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scrambler.api.Point;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.report.plot.Trace.Dot;

/**
 * The rate of a series of qubits from one time to a later one. Unlike a fit, it is told nothing of
 * where the stages should lie, and so can test that.
 */
public final class LocalRate {
  private LocalRate() {}

  /** Returns the fall of log₂∣deviation∣ for each unit of time, over each {@code span} of it. */
  public static List<Dot> of(List<Point> series, int span) {
    Map<Integer, Point> resolved =
        series.stream()
            .filter(point -> point.resolved() && point.deviation().signum() != 0)
            .collect(Collectors.toMap(Point::time, point -> point));
    List<Dot> rates = new ArrayList<>();
    for (int end = span;
        !series.isEmpty() && end <= series.get(series.size() - 1).time();
        end += span) {
      Point from = resolved.get(end - span);
      Point to = resolved.get(end);
      if (from != null && to != null) {
        rates.add(
            new Dot(
                end - span / 2.0,
                (from.deviation().abs().log2() - to.deviation().abs().log2()) / span));
      }
    }
    return rates;
  }

  /**
   * Returns the first time after {@code from} at which the rate over two layers jumps by a quarter.
   */
  public static Optional<Measured> firstKink(List<Point> series, int from) {
    List<Dot> rates = of(series, 2);
    for (int i = 1; i < rates.size(); i++) {
      Dot before = rates.get(i - 1);
      Dot after = rates.get(i);
      if (before.x() > from && Math.abs(after.y() - before.y()) > Math.abs(before.y()) / 4) {
        return Optional.of(new Measured(after.x() + 1, after.x() - before.x()));
      }
    }
    return Optional.empty();
  }
}
