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

/** Lays out the profiles of a run. */
final class ProfileSection {
  private static final int MOST_PROFILES = 12;

  private static final String CHAIN =
      "The value with W on each site, at each time and in cuts at a few times. A fitted front is"
          + " drawn over its window, and a predicted one from the source.";
  private static final String SQUARE =
      "The value with W on each site of the lattice, at a few times.";
  private static final String GREY = " Grey cells are lost in their errors.";
  private static final String GRAPH =
      "The mean value over the sites at each distance, which counts the bonds from the source.";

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
    if (lattice.isPresent()) {
      List<Panel> panels = new ArrayList<>();
      for (int row : ProfileScale.telling(spread, suffix.isEmpty() ? 6 : 3)) {
        panels.add(
            new Panel(
                "snapshot" + suffix + "-t" + spread.time(row),
                LatticePlots.snapshot(
                    suffix.isEmpty() ? "" : title + ", ", spread, lattice.get(), row)));
      }
      page.figure(SQUARE + GREY, panels);
    }
    page.figure(
        GRAPH, List.of(new Panel("by-distance" + suffix, LatticePlots.byDistance(title, spread))));
  }
}
