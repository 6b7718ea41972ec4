package org.scrambler.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Stages;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The parts of a relaxation plot, whose vertical axis is log₁₀ of the size of the deviation. */
public final class Traces {
  public static final Plot.Axis TIME = Plot.Axis.linear("time t");
  public static final Plot.Axis DEVIATION = Plot.Axis.log("|value − late-time value|");

  private static final double LOG10_OF_2 = Math.log10(2);
  private static final int MOST_DOTS = 2400;
  private static final int MOST_RULES = 12;

  /** How far a predicted slope is drawn above the data, as a share of their range. */
  private static final double LIFT = 0.06;

  /** A smaller relative error gets no bar, which would hide behind its dot. */
  private static final double VISIBLE_ERROR = 0.03;

  private Traces() {}

  /** Returns a run's row of that quantity. */
  public static Optional<Rate> rate(Result result, String quantity) {
    return result.rates().stream().filter(rate -> rate.quantity().equals(quantity)).findFirst();
  }

  /** Returns the resolved points. */
  public static Trace resolved(Result result, String label, int colour) {
    return new Trace(label, Style.DOTS, colour, deviations(result));
  }

  /** Returns the resolved points, with error bars where no line shows the sampling noise. */
  static List<Dot> deviations(Result result) {
    return thinned(
        result.outcome().series().stream()
            .filter(point -> point.resolved() && point.deviation().signum() != 0)
            .map(
                point -> {
                  double share = relativeError(point);
                  boolean barred =
                      share > VISIBLE_ERROR && !point.columns().containsKey(Point.FLOOR);
                  return new Dot(
                      point.time(),
                      point.deviation().log2() * LOG10_OF_2,
                      barred ? share / Math.log(10) : 0);
                })
            .toList());
  }

  /** Returns a point's error as a share of its deviation, which must not be zero. */
  static double relativeError(Point point) {
    return point.error().dividedBy(point.deviation()).abs().doubleValue();
  }

  /** Returns the points that are not resolved. */
  public static Trace unresolved(Result result, String label, int colour) {
    return new Trace(
        label, Style.HOLLOW, colour, dots(result, point -> !point.resolved(), Point::deviation));
  }

  /** Returns a given circuit's sampling noise, where that is more than rounding. */
  public static Trace noise(Result result, String label, int colour) {
    Predicate<Point> sampled =
        point ->
            point.columns().containsKey(Point.FLOOR)
                && point.error().compareTo(floorOf(point).times(1e-3)) > 0
                && point.error().log2() > -40;
    return new Trace(label, Style.LINE, colour, dots(result, sampled, Point::error));
  }

  /** Returns a given circuit's own fluctuation. */
  public static Trace floor(Result result, String label, int colour) {
    return new Trace(label, Style.DASHED, colour, dots(result, point -> true, Traces::floorOf));
  }

  /** Returns the fitted line of r1 or r2 over its window; without a fit it is empty. */
  public static Trace fitted(Result result, String quantity, int colour) {
    Optional<Rate> rate = rate(result, quantity);
    return new Trace(
        rate.map(row -> "fit: " + Wording.symbol(quantity) + " = " + Wording.fitted(row))
            .orElse(""),
        Style.LINE,
        colour,
        rate.flatMap(Rate::fit)
            .map(
                fit ->
                    line(result, fit.from(), fit.to(), fit.log2AtFrom() * LOG10_OF_2, fit.value()))
            .orElse(List.of()));
  }

  /** Returns the predicted slope of r1 or r2 just above the resolved points of its stage. */
  public static Trace predicted(Result result, String quantity, int colour) {
    Experiment experiment = result.setup().experiment();
    Optional<Stages> stages = experiment.measurement().stages(experiment.schedule());
    Optional<Rate> row = rate(result, quantity).filter(rate -> rate.predicted().isPresent());
    if (stages.isEmpty() || row.isEmpty()) {
      return new Trace("", Style.DASHED, colour, List.of());
    }
    boolean first = quantity.equals("r1");
    int from =
        first
            ? stages.get().start()
            : row.get().fit().map(Rate.Fit::from).orElse(stages.get().crossover());
    int to = first ? stages.get().crossover() : experiment.steps();
    List<Dot> all = dots(result, Point::resolved, Point::deviation);
    List<Dot> under = all.stream().filter(dot -> dot.x() >= from && dot.x() <= to).toList();
    double rate = row.get().predicted().getAsDouble();
    List<Dot> line = List.of();
    // A few stray points past the first stage are no second stage.
    if (under.size() > 2 && (first || 8 * under.size() > stages.get().period())) {
      double slope = rate * Math.log10(experiment.chain().q());
      double start = under.get(0).x();
      double top =
          under.stream()
              .mapToDouble(dot -> dot.y() + slope * (dot.x() - start))
              .max()
              .orElseThrow();
      var range = all.stream().mapToDouble(Dot::y).summaryStatistics();
      double lift = LIFT * (range.getMax() - range.getMin());
      line = line(result, start, under.get(under.size() - 1).x(), top + lift, rate);
    }
    return new Trace(
        "predicted: " + Wording.symbol(quantity) + " = " + Wording.number(rate),
        Style.DASHED,
        colour,
        line);
  }

  /** Returns the fall from the first point that the transfer matrix's gap alone would give. */
  public static Trace gap(Result result, int colour) {
    Optional<Rate.Fit> gap = rate(result, "gap").flatMap(Rate::fit);
    List<Dot> dots = dots(result, Point::resolved, Point::deviation);
    if (gap.isEmpty() || dots.isEmpty()) {
      return new Trace("", Style.GUIDE, colour, List.of());
    }
    double end = result.setup().experiment().steps();
    return new Trace(
        "gap: " + Wording.number(gap.get().value()),
        Style.GUIDE,
        colour,
        line(result, dots.get(0).x(), end, dots.get(0).y(), gap.get().value()));
  }

  /** Returns the multiples of L on a chain; on another graph the number of sites sets no time. */
  static List<Plot.Rule> multiples(Experiment experiment, int steps) {
    int sites = experiment.chain().sites();
    return experiment.schedule().isChain(sites) ? multiples(sites, steps) : List.of();
  }

  /** Returns vertical lines at multiples of L, or at every few if there are many. */
  public static List<Plot.Rule> multiples(int sites, int steps) {
    int every = Math.max(1, (steps / sites + MOST_RULES - 1) / MOST_RULES);
    return IntStream.iterate(every, n -> (long) n * sites <= steps, n -> n + every)
        .mapToObj(n -> new Plot.Rule((double) n * sites, n == 1 ? "L" : n + "L"))
        .toList();
  }

  /** Returns log₁₀ of a quantity's size against time, where it is not zero. */
  public static List<Dot> dots(
      Result result, Predicate<Point> wanted, Function<Point, Scaled> quantity) {
    return thinned(
        result.outcome().series().stream()
            .filter(wanted.and(point -> quantity.apply(point).signum() != 0))
            .map(point -> new Dot(point.time(), quantity.apply(point).log2() * LOG10_OF_2))
            .toList());
  }

  /** Keeps the highest and the lowest of each run of dots that would share a column of pixels. */
  static List<Dot> thinned(List<Dot> dots) {
    if (dots.size() <= MOST_DOTS) {
      return dots;
    }
    int run = 2 * (dots.size() + MOST_DOTS - 1) / MOST_DOTS;
    Comparator<Dot> height = Comparator.comparingDouble(Dot::y);
    List<Dot> kept = new ArrayList<>();
    for (int i = 0; i < dots.size(); i += run) {
      List<Dot> column = dots.subList(i, Math.min(dots.size(), i + run));
      kept.add(Collections.max(column, height));
      kept.add(Collections.min(column, height));
    }
    kept.sort(Comparator.comparingDouble(Dot::x));
    return kept;
  }

  /** Returns a given circuit's own fluctuation at that time, or zero. */
  public static Scaled floorOf(Point point) {
    return point.columns().getOrDefault(Point.FLOOR, Scaled.ZERO);
  }

  private static List<Dot> line(Result result, double from, double to, double top, double rate) {
    double slope = rate * Math.log10(result.setup().experiment().chain().q());
    return List.of(new Dot(from, top), new Dot(to, top - slope * (to - from)));
  }
}
