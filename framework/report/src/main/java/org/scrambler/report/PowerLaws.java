package org.scrambler.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** A series on log-log axes, where a power law is straight. */
final class PowerLaws {
  static final Plot.Axis TIME = Plot.Axis.log("time t");
  static final Plot.Axis VALUE = Plot.Axis.log("|value|");

  private static final double LOG10_OF_2 = Math.log10(2);

  /** In bits under the late-time value. The exponential tail below would flatten the power law. */
  private static final int DEEPEST = 4;

  private PowerLaws() {}

  static Plot plot(String title, Result result) {
    List<Dot> values = dots(result, Point::resolved, Point::value);
    List<Trace> traces = new ArrayList<>();
    traces.add(new Trace("value", Style.DOTS, Palette.BLUE, values));
    traces.add(
        new Trace(
            "not resolved",
            Style.HOLLOW,
            Palette.GREY,
            dots(result, point -> !point.resolved(), Point::value)));
    Point first = result.outcome().series().get(0);
    Scaled late = first.value().minus(first.deviation());
    // Anything smaller is the rounding of that difference.
    if (late.log2() > -40 && !values.isEmpty()) {
      double height = late.log2() * LOG10_OF_2;
      traces.add(
          new Trace(
              "value − late-time value",
              Style.SQUARES,
              Palette.GREEN,
              dots(
                  result,
                  point -> point.resolved() && point.deviation().log2() > late.log2() - DEEPEST,
                  Point::deviation)));
      traces.add(
          new Trace(
              "late-time value",
              Style.GUIDE,
              Palette.BLACK,
              List.of(new Dot(0, height), new Dot(values.get(values.size() - 1).x(), height))));
    }
    traces.add(fitted(result, Palette.RED));
    return new Plot(title, TIME, VALUE, traces, List.of());
  }

  /** Returns the fitted power law over its window; without a fit it is empty. */
  static Trace fitted(Result result, int colour) {
    return Traces.rate(result, "exponent")
        .flatMap(Rate::fit)
        .map(
            fit -> {
              double top = fit.log2AtFrom() * LOG10_OF_2;
              double from = Math.log10(fit.from());
              double to = Math.log10(fit.to());
              return new Trace(
                  "fit: exponent = " + Wording.measured(fit.value(), fit.uncertainty()),
                  Style.LINE,
                  colour,
                  List.of(new Dot(from, top), new Dot(to, top - fit.value() * (to - from))));
            })
        .orElse(new Trace("", Style.LINE, colour, List.of()));
  }

  static List<Dot> dots(Result result, Predicate<Point> wanted, Function<Point, Scaled> quantity) {
    return Traces.dots(result, wanted.and(point -> point.time() > 0), quantity).stream()
        .map(dot -> new Dot(Math.log10(dot.x()), dot.y()))
        .toList();
  }
}
