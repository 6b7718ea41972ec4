package org.scrambler.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.api.Stages;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The slope of a relaxation plot against time, in which a small change of the rate shows. */
final class LocalRates {
  static final Plot.Axis AXIS = Plot.Axis.linear("local rate");

  /** This share of the dots at each extreme, where the sign changes, does not set the scale. */
  private static final double OUTLYING = 0.08;

  /** A smaller share of the rate gets no error bar. */
  private static final double VISIBLE_ERROR = 0.02;

  private static final int NOISY_SPAN = 6;

  private LocalRates() {}

  static Plot plot(String title, Result result) {
    Experiment experiment = result.setup().experiment();
    Optional<Stages> stages =
        experiment
            .measurement()
            .stages(experiment.schedule())
            .filter(it -> experiment.charge().isEmpty());
    int steps = experiment.steps();
    int turn = stages.map(Stages::crossover).orElse(0);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace("over " + span(result) + " steps", Style.DOTS, Palette.BLUE, dots(result)));
    stages.ifPresent(
        it ->
            traces.add(
                new Trace(
                    "over a period of " + it.period(),
                    Style.LINE,
                    Palette.AMBER,
                    framed(falls(result, it.period(), it.crossover())))));
    traces.addAll(levels(result, "r1", 0, Math.min(turn, steps), Palette.RED));
    traces.addAll(levels(result, "r2", turn, steps, Palette.GREEN));
    traces.addAll(levels(result, "late-rate", 0, steps, Palette.GREEN));
    Traces.rate(result, "gap")
        .flatMap(Rate::fit)
        .ifPresent(
            gap ->
                traces.add(
                    level(
                        "gap: " + Wording.number(gap.value()),
                        Style.DASHED,
                        Palette.BLACK,
                        0,
                        steps,
                        gap.value())));
    List<Plot.Rule> rules =
        Traces.rate(result, "crossover").flatMap(Rate::fit).stream()
            .map(fit -> new Plot.Rule(fit.value(), "crossover"))
            .toList();
    return new Plot(title, Traces.TIME, AXIS, traces, rules);
  }

  /** Returns the rate between resolved points that lie a few steps apart. */
  static List<Dot> dots(Result result) {
    return framed(falls(result, span(result), 0));
  }

  /** Returns a period of the circuit, or a few where sampling noise would swamp the fall in one. */
  private static int span(Result result) {
    int period = result.setup().experiment().schedule().duration();
    return isDrawn(result) ? period * Math.max(1, NOISY_SPAN / period) : period;
  }

  private static boolean isDrawn(Result result) {
    return result.setup().plan().samples().isPresent();
  }

  private static List<Dot> falls(Result result, int span, int start) {
    double bits = span * Math.log(result.setup().experiment().chain().q()) / Math.log(2);
    boolean drawn = isDrawn(result);
    Map<Integer, Point> earlier = new HashMap<>();
    List<Dot> dots = new ArrayList<>();
    for (Point point : result.outcome().series()) {
      if (point.resolved() && point.deviation().signum() != 0 && point.time() >= start) {
        earlier.put(point.time(), point);
        Point before = earlier.get(point.time() - span);
        if (before != null) {
          double fall = before.deviation().log2() - point.deviation().log2();
          // Errors of truncation change slowly, and drop out of a slope.
          double noise =
              drawn
                  ? Math.hypot(Traces.relativeError(before), Traces.relativeError(point))
                      / Math.log(2)
                  : 0;
          double bar = noise > VISIBLE_ERROR * Math.abs(fall) ? noise : 0;
          dots.add(new Dot(point.time() - span / 2.0, fall / bits, bar / bits));
        }
      }
    }
    return dots;
  }

  /** Leaves out the spikes that would flatten all else. */
  static List<Dot> framed(List<Dot> dots) {
    if (dots.isEmpty()) {
      return dots;
    }
    double[] sorted = dots.stream().mapToDouble(Dot::y).sorted().toArray();
    int outer = (int) (OUTLYING * sorted.length);
    double low = sorted[outer];
    double high = sorted[sorted.length - 1 - outer];
    double room = Math.max(high - low, Math.abs(high) / 5) / 2;
    return Traces.thinned(
        dots.stream().filter(dot -> dot.y() >= low - room && dot.y() <= high + room).toList());
  }

  private static List<Trace> levels(Result result, String quantity, int from, int to, int colour) {
    List<Trace> traces = new ArrayList<>();
    String name = Wording.symbol(quantity) + " = ";
    for (Rate rate : Traces.rate(result, quantity).stream().toList()) {
      rate.fit()
          .ifPresent(
              fit ->
                  traces.add(
                      level(
                          "fit: " + name + Wording.fitted(rate),
                          Style.LINE,
                          colour,
                          fit.from(),
                          fit.to(),
                          fit.value())));
      if (rate.predicted().isPresent() && from < to) {
        traces.add(
            level(
                "predicted: " + name + Wording.predicted(rate),
                Style.DASHED,
                colour,
                from,
                to,
                rate.predicted().getAsDouble()));
      }
    }
    return traces;
  }

  private static Trace level(String label, Style style, int colour, int from, int to, double rate) {
    return new Trace(label, style, colour, List.of(new Dot(from, rate), new Dot(to, rate)));
  }
}
