package org.scrambler.paper.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.report.Traces;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The plots of one gate's OTOCs. The first family is always the one without the symmetry. */
final class ChargePlots {
  /** A point is left out if its error is over this share of what is drawn. */
  private static final double ROUGH = 0.5;

  private ChargePlots() {}

  static Plot shortest(String gate, List<ChainFamily> families) {
    return deviations(gate, families, family -> 0);
  }

  static Plot longest(String gate, List<ChainFamily> families) {
    return deviations(gate, families, ChargePlots::last);
  }

  /** Returns the values on the longest chain on log-log axes, with the slope of diffusion. */
  static Plot powerLaw(String gate, List<ChainFamily> families) {
    List<Trace> traces = new ArrayList<>();
    for (Trace linear : series(families, ChargePlots::last, Point::value)) {
      List<Dot> dots =
          linear.dots().stream()
              .filter(dot -> dot.x() > 0)
              .map(dot -> new Dot(Math.log10(dot.x()), dot.y()))
              .toList();
      traces.add(new Trace(linear.label(), linear.style(), linear.colour(), dots));
    }
    double end =
        traces.stream().flatMap(it -> it.dots().stream()).mapToDouble(Dot::x).max().orElse(0);
    List<Dot> slope = List.of(new Dot(0.6, 0), new Dot(end, (0.6 - end) / 2));
    traces.add(new Trace("t^(−1/2)", Style.DASHED, Palette.GREY, slope));
    return new Plot(
        gate, Plot.Axis.log(Traces.TIME.label()), Plot.Axis.log("|value|"), traces, List.of());
  }

  static Plot jumps(String gate, List<ChainFamily> families) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < families.size(); i++) {
      // The families stand a little apart, so that their bars do not hide each other.
      double aside = 0.2 * (i - 1.5);
      List<Dot> dots =
          families.get(i).chains().stream()
              .flatMap(it -> it.jump().map(jump -> jump.at(it.sites() + aside)).stream())
              .toList();
      traces.add(new Trace(families.get(i).name(), Style.DOTS, colour(i, families), dots));
    }
    return new Plot(
        gate, Plot.Axis.linear("sites L"), Plot.Axis.linear("jump at the echo"), traces, List.of());
  }

  private static Plot deviations(
      String gate, List<ChainFamily> families, ToIntFunction<ChainFamily> chain) {
    List<Plot.Rule> echoes =
        families.stream()
            .filter(family -> !family.chains().isEmpty())
            .map(it -> new Plot.Rule(it.chains().get(chain.applyAsInt(it)).time(), "echo"))
            .distinct()
            .toList();
    return new Plot(
        gate, Traces.TIME, Traces.DEVIATION, series(families, chain, Point::deviation), echoes);
  }

  private static List<Trace> series(
      List<ChainFamily> families,
      ToIntFunction<ChainFamily> chain,
      Function<Point, Scaled> quantity) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < families.size(); i++) {
      ChainFamily family = families.get(i);
      if (!family.chains().isEmpty()) {
        ChainEcho drawn = family.chains().get(chain.applyAsInt(family));
        String label = family.name() + ", L = " + drawn.sites();
        int colour = colour(i, families);
        traces.add(new Trace(label, Style.DOTS, colour, dots(drawn, quantity, true)));
        traces.add(new Trace("", Style.HOLLOW, colour, dots(drawn, quantity, false)));
      }
    }
    return traces;
  }

  private static List<Dot> dots(
      ChainEcho chain, Function<Point, Scaled> quantity, boolean resolved) {
    return chain.series().stream()
        .filter(point -> point.resolved() == resolved)
        .filter(point -> point.error().compareTo(quantity.apply(point).abs().times(ROUGH)) < 0)
        .map(point -> new Dot(point.time(), quantity.apply(point).log2() * Math.log10(2)))
        .toList();
  }

  private static int last(ChainFamily family) {
    return family.chains().size() - 1;
  }

  private static int colour(int index, List<ChainFamily> families) {
    return index == 0 ? Palette.BLACK : Palette.of(index - 1, families.size() - 1);
  }
}
