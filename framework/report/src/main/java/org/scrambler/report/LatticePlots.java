package org.scrambler.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;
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
    ProfileScale scale = new ProfileScale(spread);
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
        List.of(new Trace("V", Style.CROSS, scale.ink(), List.of(source))),
        ColourMap.Size.SMALL);
  }

  /** Returns the mean over the sites at each distance from the source, against time. */
  static Plot byDistance(String title, Spread spread) {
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
              Palette.of(n, shown.size()),
              Traces.thinned(
                  IntStream.range(0, spread.rows())
                      .mapToObj(row -> mean(spread, row, sites))
                      .toList())));
    }
    return new Plot(
        title, Traces.TIME, Plot.Axis.linear(ProfileScale.name(spread)), traces, List.of());
  }

  private static Dot mean(Spread spread, int row, int[] sites) {
    List<Dot> dots =
        Arrays.stream(sites)
            .mapToObj(site -> ProfileScale.dot(spread, row, site, spread.time(row)))
            .toList();
    return new Dot(
        spread.time(row),
        dots.stream().mapToDouble(Dot::y).average().orElseThrow(),
        dots.stream().mapToDouble(Dot::error).average().orElseThrow());
  }
}
