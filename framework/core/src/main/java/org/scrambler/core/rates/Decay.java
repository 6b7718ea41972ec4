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
   * A point of a curve. A decay's height is log_q of the size of the deviation, so that a slope is
   * a rate.
   *
   * @param error of the height; a decay's includes the circuit's own floor
   */
  record Sample(int time, double height, double error) {}

  /** Nearer to the noise than this, points are resolved only if they fluctuate upwards. */
  private static final double LARGEST_LAST_ERROR = 0.25;

  private final List<Point> series;
  private final int q;
  private final NavigableMap<Integer, Sample> samples = new TreeMap<>();
  private final List<Integer> times;
  private final boolean noisy;
  private final double bitsPerUnit;

  /** Reads a series, which is {@code drawn} if it is a mean over samples. */
  Decay(List<Point> series, int q, boolean drawn) {
    this.series = series;
    this.q = q;
    bitsPerUnit = StrictMath.log(q) / StrictMath.log(2);
    times = series.stream().map(Point::time).toList();
    noisy = drawn || series.stream().anyMatch(point -> point.columns().containsKey(Point.FLOOR));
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

  /** Returns the series up to that time. */
  Decay upTo(int end) {
    return new Decay(series.stream().filter(point -> point.time() <= end).toList(), q, noisy);
  }

  /**
   * Returns the last sample's time in that range; in noise, that before the signal first sinks for
   * good. The circuit repeats after {@code step}.
   */
  int lastUsable(int start, int limit, int step) {
    int last = start;
    int resolved = start;
    for (Sample sample : between(start, limit)) {
      if (noisy && sample.time() - resolved > 2 * step) {
        break;
      }
      resolved = sample.time();
      last = !noisy || sample.error() <= LARGEST_LAST_ERROR ? resolved : last;
    }
    return last;
  }

  /**
   * Returns by how many powers of q the middling sample of a window lies under the highest of all.
   */
  double fallTo(int from, int to) {
    double[] heights = between(from, to).stream().mapToDouble(Sample::height).sorted().toArray();
    return samples.values().stream().mapToDouble(Sample::height).max().orElseThrow()
        - heights[heights.length / 2];
  }

  /** Returns the share that is left at that time of what falls at that rate. */
  double remaining(double rate, int time) {
    return StrictMath.pow(q, -rate * time);
  }

  /** Returns the least difference of two rates that shows by that time, as a factor of e. */
  double resolution(int time) {
    return 1 / (time * StrictMath.log(q));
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
            new Fall(
                from,
                (start.height() - end.height()) / span,
                (start.error() + end.error()) / span));
  }

  /** Returns a fit whose line touches the samples of its window from above. */
  Rate.Fit fit(double rate, double uncertainty, int from, int to) {
    double top =
        between(from, to).stream()
            .mapToDouble(sample -> sample.height() + rate * (sample.time() - from))
            .max()
            .orElseThrow();
    return new Rate.Fit(rate, uncertainty, from, to, top * bitsPerUnit);
  }

  /** The mean rate between two like phases, the first of which is at {@code from}. */
  record Fall(int from, double rate, double error) {}
}
