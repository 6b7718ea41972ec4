package org.scrambler.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.rates.spread.Arrivals;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The pictures of a profile on a graph that is no chain. */
final class LatticePlots {
  private static final int MOST_DISTANCES = 12;

  private LatticePlots() {}

  /** Returns the lattice at the time of one row. */
  static ColourMap snapshot(String prefix, Spread spread, SquareLattice lattice, int row) {
    ProfileScale scale = ProfileScale.of(spread);
    int width = lattice.width();
    Dot source = new Dot(spread.source() % width, Math.floorDiv(spread.source(), width));
    return new ColourMap(
        prefix + "t = " + spread.time(row),
        Plot.Axis.linear("x"),
        Plot.Axis.linear("y"),
        new ColourMap.Grid(
            ProfileScale.places(width),
            ProfileScale.places(lattice.height()),
            (x, y) -> scale.shown(row, x + width * y)),
        scale.colours(),
        List.of(new Trace("source V", Style.CROSS, scale.ink(), List.of(source))),
        ColourMap.Size.SMALL);
  }

  /** Returns how far the front has come along an axis and a diagonal, with the fitted speeds. */
  static Plot fronts(String title, Result result, Spread spread, SquareLattice lattice) {
    Arrivals axis = Arrivals.furthest(spread, lattice.axes(spread.source()));
    Arrivals diagonal = Arrivals.furthest(spread, lattice.diagonals(spread.source()));
    return new Plot(
        title,
        Traces.TIME,
        Plot.Axis.linear("distance of the front from V"),
        List.of(
            arrivals(axis, "axis", Style.DOTS, Palette.BLUE),
            fitted(result, "butterfly-axis", Palette.BLUE),
            arrivals(diagonal, "diagonal", Style.DIAMONDS, Palette.RED),
            fitted(result, "butterfly-diagonal", Palette.RED)),
        List.of());
  }

  private static Trace arrivals(Arrivals along, String name, Style marker, int colour) {
    return new Trace(
        name + " " + along.ray().name(),
        marker,
        colour,
        along.times().stream()
            .map(at -> new Dot(at.time(), at.place() * along.ray().spacing()))
            .toList());
  }

  private static Trace fitted(Result result, String quantity, int colour) {
    return Traces.rate(result, quantity)
        .flatMap(Rate::fit)
        .map(
            fit ->
                new Trace(
                    "fit: speed " + Wording.measured(fit.value(), fit.uncertainty()),
                    Style.LINE,
                    colour,
                    IntStream.of(fit.from(), fit.to())
                        .mapToObj(
                            t -> new Dot(t, fit.log2AtFrom() + fit.value() * (t - fit.from())))
                        .toList()))
        .orElse(new Trace("", Style.LINE, colour, List.of()));
  }

  /** Returns the mean over the sites at each distance from the source, against time. */
  static Plot byDistance(String title, Spread spread) {
    ProfileScale scale = ProfileScale.of(spread);
    int[] distances = spread.graph().distances(spread.source());
    List<Integer> shown =
        SweepPlots.some(
            Arrays.stream(distances).filter(d -> d >= 0).distinct().sorted().boxed().toList(),
            MOST_DISTANCES);
    List<Trace> traces = new ArrayList<>();
    for (int n = 0; n < shown.size(); n++) {
      int distance = shown.get(n);
      int[] sites =
          IntStream.range(0, distances.length)
              .filter(site -> distances[site] == distance)
              .toArray();
      traces.add(
          new Trace(
              "distance " + distance,
              Style.LINE,
              Palette.ordered(n, shown.size()),
              Traces.thinned(
                  IntStream.range(0, spread.rows())
                      .mapToObj(row -> mean(scale, row, sites))
                      .toList())));
    }
    return new Plot(title, Traces.TIME, scale.axis(), traces, List.of());
  }

  private static Dot mean(ProfileScale scale, int row, int[] sites) {
    Spread spread = scale.spread();
    return scale.dot(
        spread.time(row),
        Arrays.stream(sites).mapToDouble(site -> spread.value(row, site)).average().orElseThrow(),
        Arrays.stream(sites).mapToDouble(site -> spread.error(row, site)).average().orElseThrow());
  }
}
