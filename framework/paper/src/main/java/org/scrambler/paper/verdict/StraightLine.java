package org.scrambler.paper.verdict;

import java.util.List;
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

  public Dot at(double x) {
    return new Dot(x, intercept + slope * x);
  }
}
