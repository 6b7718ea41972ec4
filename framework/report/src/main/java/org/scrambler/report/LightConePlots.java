package org.scrambler.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.core.modes.Predicted;
import org.scrambler.core.modes.Predictions;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The pictures of a profile on a chain. */
final class LightConePlots {
  private static final Plot.Axis SITE = Plot.Axis.linear("site of W");
  private static final int CUTS = 5;

  /** On a longer chain, dots would merge into a thick line. */
  private static final int MOST_DOTTED = 60;

  private LightConePlots() {}

  /** Returns the profile over sites and times, with the fitted and the predicted front. */
  static ColourMap map(String title, Result result, Spread spread) {
    ProfileScale scale = ProfileScale.of(spread);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace("source V", Style.CROSS, scale.ink(), List.of(new Dot(spread.source(), 0))));
    fitted(result, spread).ifPresent(traces::add);
    traces.add(predicted(result, spread));
    return new ColourMap(
        title,
        SITE,
        Traces.TIME,
        new ColourMap.Grid(
            ProfileScale.places(spread.graph().sites()),
            IntStream.range(0, spread.rows()).mapToObj(row -> (double) spread.time(row)).toList(),
            (site, row) -> scale.shown(row, site)),
        scale.colours(),
        traces,
        ColourMap.Size.WIDE);
  }

  /** Returns the profile at a few times. */
  static Plot cuts(String title, Spread spread) {
    ProfileScale scale = ProfileScale.of(spread);
    List<Integer> rows = scale.telling(CUTS);
    int sites = spread.graph().sites();
    List<Trace> traces = new ArrayList<>();
    for (int n = 0; n < rows.size(); n++) {
      int row = rows.get(n);
      int colour = Palette.ordered(n, rows.size());
      List<Dot> dots =
          IntStream.range(0, sites)
              .mapToObj(site -> scale.dot(site, spread.value(row, site), spread.error(row, site)))
              .toList();
      List<Dot> line = dots.stream().map(dot -> new Dot(dot.x(), dot.y())).toList();
      traces.add(new Trace("t = " + spread.time(row), Style.LINE, colour, Traces.thinned(line)));
      traces.add(
          new Trace(
              "",
              Style.DOTS,
              colour,
              Traces.thinned(
                  dots.stream().filter(dot -> sites <= MOST_DOTTED || dot.error() > 0).toList())));
    }
    return new Plot(
        title, SITE, scale.axis(), traces, List.of(new Plot.Rule(spread.source(), "V")));
  }

  private static Optional<Trace> fitted(Result result, Spread spread) {
    return Traces.rate(result, "butterfly")
        .flatMap(Rate::fit)
        .map(
            fit ->
                new Trace(
                    "fitted front: speed " + Wording.measured(fit.value(), fit.uncertainty()),
                    Style.LINE,
                    Palette.RED,
                    line(
                        spread,
                        fit.log2AtFrom() > 0 ? 1 : -1,
                        Math.abs(fit.log2AtFrom()),
                        fit.value(),
                        fit.from(),
                        fit.to())));
  }

  private static Trace predicted(Result result, Spread spread) {
    Predicted predicted = Predictions.of(result.setup());
    List<Dot> dots = new ArrayList<>();
    List<String> speeds = new ArrayList<>();
    for (int direction : List.of(-1, 1)) {
      for (Predicted.Front front :
          (direction > 0 ? predicted.right() : predicted.left()).stream().toList()) {
        // Once it has come to an end or met the other, there is no front.
        double end =
            Math.min(
                spread.time(spread.rows() - 1),
                room(spread, predicted, direction) / front.velocity());
        dots.addAll(line(spread, direction, 0, front.velocity(), 0, end));
        dots.add(new Dot(0, Double.NaN));
        speeds.add(Wording.number(front.velocity()));
      }
    }
    String label =
        "predicted front: speed " + String.join(" left, ", speeds.stream().distinct().toList());
    return new Trace(
        label + (speeds.stream().distinct().count() > 1 ? " right" : ""),
        Style.DASHED,
        Palette.BLACK,
        dots);
  }

  private static double room(Spread spread, Predicted predicted, int direction) {
    int sites = spread.graph().sites();
    if (!spread.graph().isRing()) {
      return direction > 0 ? sites - 1 - spread.source() : spread.source();
    }
    double right = predicted.right().map(Predicted.Front::velocity).orElse(0.0);
    double left = predicted.left().map(Predicted.Front::velocity).orElse(0.0);
    return sites * (direction > 0 ? right : left) / (right + left);
  }

  /** Returns a front's path, which on a ring goes on from the other side. */
  private static List<Dot> line(
      Spread spread, int direction, double distance, double speed, double from, double to) {
    List<Dot> dots = new ArrayList<>();
    int sites = spread.graph().sites();
    for (int shift : spread.graph().isRing() ? List.of(0, -direction * sites) : List.of(0)) {
      double start = spread.source() + shift + direction * distance;
      dots.add(new Dot(start, from));
      dots.add(new Dot(start + direction * speed * (to - from), to));
      dots.add(new Dot(0, Double.NaN));
    }
    return speed > 0 ? dots : List.of();
  }
}
