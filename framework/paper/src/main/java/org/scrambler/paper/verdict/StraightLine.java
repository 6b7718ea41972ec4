package org.scrambler.paper.verdict;

import java.util.List;
import java.util.Optional;
import org.scrambler.report.plot.Trace.Dot;

/** A straight line. */
public record StraightLine(double intercept, double slope) {
  /** Returns the least-squares line through dots at two places or more. */
  public static StraightLine through(List<Dot> dots) {
    double x = dots.stream().mapToDouble(Dot::x).average().orElseThrow();
    double y = dots.stream().mapToDouble(Dot::y).average().orElseThrow();
    double slope =
        dots.stream().mapToDouble(dot -> (dot.x() - x) * (dot.y() - y)).sum()
            / dots.stream().mapToDouble(dot -> (dot.x() - x) * (dot.x() - x)).sum();
    return new StraightLine(y - slope * x, slope);
  }

  /**
   * Extrapolates three dots or more, given by increasing x, to x = 0. The uncertainty is twice the
   * change when only the first two are used.
   */
  public static Optional<Measured> limit(List<Dot> dots) {
    if (dots.size() < 3) {
      return Optional.empty();
    }
    double all = through(dots).intercept();
    return Optional.of(
        new Measured(all, 2 * Math.abs(all - through(dots.subList(0, 2)).intercept())));
  }

  /**
   * Returns the {@link #limit} of dots that need not lie on a line. Its uncertainty includes the
   * first dot's own, and half of the way from that dot.
   */
  public static Optional<Measured> roughLimit(List<Dot> dots) {
    return limit(dots)
        .map(it -> it.widened(dots.get(0).error()).widened((it.value() - dots.get(0).y()) / 2));
  }

  public Dot at(double x) {
    return new Dot(x, intercept + slope * x);
  }
}
