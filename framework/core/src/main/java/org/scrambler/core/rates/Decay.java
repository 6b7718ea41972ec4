package org.scrambler.core.rates;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;

/** The points of a series that a fit may use: resolved, and not zero. */
final class Decay {
  /**
   * One such point, on a logarithmic scale whose base is q, so that a slope is a rate.
   *
   * @param log of the size of the deviation
   * @param error of that logarithm, the circuit's own floor included
   */
  record Sample(int time, double log, double error) {}

  private final NavigableMap<Integer, Sample> samples = new TreeMap<>();
  private final List<Integer> times;
  private final boolean noisy;
  private final double bitsPerUnit;

  Decay(List<Point> series, int q) {
    bitsPerUnit = StrictMath.log(q) / StrictMath.log(2);
    times = series.stream().map(Point::time).toList();
    noisy = series.stream().anyMatch(point -> point.columns().containsKey(Point.FLOOR));
    for (Point point : series) {
      if (point.resolved() && point.deviation().signum() != 0) {
        double relative =
            StrictMath.hypot(
                point.error().dividedBy(point.deviation()).doubleValue(),
                point
                    .columns()
                    .getOrDefault(Point.FLOOR, Scaled.ZERO)
                    .dividedBy(point.deviation())
                    .doubleValue());
        double log = point.deviation().log2() / bitsPerUnit;
        samples.put(point.time(), new Sample(point.time(), log, relative / StrictMath.log(q)));
      }
    }
  }

  /** Returns whether the series can sink into noise, where a stray point is resolved by chance. */
  boolean isNoisy() {
    return noisy;
  }

  /** Returns the last time of the series, resolved or not. */
  int lastTime() {
    return times.isEmpty() ? 0 : times.get(times.size() - 1);
  }

  /** Returns the number of points, resolved or not, from one time to another, both included. */
  long timesBetween(int from, int to) {
    return times.stream().filter(time -> time >= from && time <= to).count();
  }

  /** Returns the samples from one time to another, both included. */
  List<Sample> between(int from, int to) {
    return from > to ? List.of() : List.copyOf(samples.subMap(from, true, to, true).values());
  }

  /**
   * Returns the mean rate over {@code span} from each of those times, where both ends are known.
   */
  List<Fall> falls(int from, int to, int span) {
    return between(from, to).stream().flatMap(start -> fall(start.time(), span).stream()).toList();
  }

  Optional<Fall> fall(int from, int span) {
    Sample start = samples.get(from);
    Sample end = samples.get(from + span);
    return start == null || end == null
        ? Optional.empty()
        : Optional.of(
            new Fall(from, (start.log() - end.log()) / span, (start.error() + end.error()) / span));
  }

  /** Returns a fit whose line touches the samples of its window from above. */
  Rate.Fit fit(double rate, double uncertainty, int from, int to) {
    double top =
        between(from, to).stream()
            .mapToDouble(sample -> sample.log() + rate * (sample.time() - from))
            .max()
            .orElseThrow();
    return new Rate.Fit(rate, uncertainty, from, to, top * bitsPerUnit);
  }

  /** The mean rate between two like phases, the first of which is at {@code from}. */
  record Fall(int from, double rate, double error) {}
}
