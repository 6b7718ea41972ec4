package org.scrambler.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;
import org.scrambler.core.results.Result;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.plot.Plot;

/** Lays out the profiles of a run. */
final class ProfileSection {
  private static final int MOST_PROFILES = 12;

  private static final String CHAIN =
      "The value with W on each site, at each time and in cuts at a few times. A fitted front is"
          + " drawn over its window, and a predicted one from the source.";
  private static final String SQUARE =
      "The value with W on each site of the lattice, at a few times.";
  private static final String GREY = " Any grey cells are lost in their errors.";
  private static final String GRAPH =
      "The mean value over the sites at each distance, which counts the bonds from the source.";

  private static final String FRONT =
      " The front reaches a site when its OTOC, averaged over a period of the circuit, has fallen"
          + " to 1/2; the slope of its distance is the butterfly velocity.";

  private ProfileSection() {}

  static void add(Page page, String title, List<Result> results) {
    List<Integer> all =
        IntStream.range(0, results.size())
            .filter(n -> results.get(n).outcome().profile().isPresent())
            .boxed()
            .toList();
    if (all.isEmpty()) {
      return;
    }
    page.heading("Profile");
    if (all.size() > MOST_PROFILES) {
      page.paragraph(MOST_PROFILES + " of the sweep's " + all.size() + " profiles.");
    }
    boolean swept = results.size() > 1;
    for (int n : SweepPlots.some(all, MOST_PROFILES)) {
      Result result = results.get(n);
      add(
          page,
          swept ? Wording.swept(result.setup().swept()) : title,
          result,
          swept ? "-" + (n + 1) : "");
    }
  }

  private static void add(Page page, String title, Result result, String suffix) {
    Experiment experiment = result.setup().experiment();
    Spread spread = Spread.of(experiment, result.outcome().profile().orElseThrow());
    if (experiment.schedule().isChain(experiment.chain().sites())) {
      page.figure(
          CHAIN + GREY,
          List.of(
              new Panel("light-cone" + suffix, LightConePlots.map(title, result, spread)),
              new Panel("cuts" + suffix, LightConePlots.cuts(title, spread))));
      return;
    }
    Optional<SquareLattice> lattice = SquareLattice.of(spread.graph());
    lattice.ifPresent(it -> page.figure(SQUARE + GREY, snapshots(title, spread, it, suffix)));
    List<Panel> panels = new ArrayList<>();
    panels.add(new Panel("by-distance" + suffix, LatticePlots.byDistance(title, spread)));
    lattice
        .filter(it -> spread.hasFront())
        .map(it -> LatticePlots.fronts(title, result, spread, it))
        .filter(Plot::hasDots)
        .ifPresent(plot -> panels.add(new Panel("front" + suffix, plot)));
    page.figure(panels.size() == 1 ? GRAPH : GRAPH + FRONT, panels);
  }

  /** A point of a sweep, which has a suffix, gets one row of snapshots and not two. */
  private static List<Panel> snapshots(
      String title, Spread spread, SquareLattice lattice, String suffix) {
    String prefix = suffix.isEmpty() ? "" : title + ", ";
    return ProfileScale.of(spread).telling(suffix.isEmpty() ? 6 : 3).stream()
        .map(
            row ->
                new Panel(
                    "snapshot" + suffix + "-t" + spread.time(row),
                    LatticePlots.snapshot(prefix, spread, lattice, row)))
        .toList();
  }
}
