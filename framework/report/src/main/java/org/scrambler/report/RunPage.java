package org.scrambler.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Point;
import org.scrambler.api.Trajectory;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.core.results.Results;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.plot.Plot;

/** Lays out the report on one config file. */
final class RunPage {
  private static final String HEAT_MAP =
      "The mean spin of each site under the histories that lead to the result. Time runs down;"
          + " triangles mark the operators. Weights can be negative, so colours are clipped at ±1.";

  private static final int MOST_MAPS = 48;

  private final Page page;
  private final List<Result> results;
  private final String title;

  private RunPage(Results all) {
    results = all.results();
    Optional<String> given = Wording.title(results);
    page = new Page(given.orElse(all.name()));
    title = given.orElseGet(() -> Wording.experiment(results));
  }

  static Page of(Results all) {
    RunPage layout = new RunPage(all);
    layout.warnings(all);
    if (!all.results().isEmpty()) {
      if (all.results().size() == 1) {
        layout.single(all.results().get(0));
      } else {
        layout.sweep();
      }
      layout.normalized();
      layout.trajectories();
      layout.provenance();
    }
    return layout.page;
  }

  private void warnings(Results all) {
    all.warnings().forEach(page::warning);
    all.failures().forEach(f -> page.warning(prefix(f.swept()) + "failed: " + f.cause()));
    for (Result result : results) {
      result
          .outcome()
          .warnings()
          .forEach(text -> page.warning(prefix(result.setup().swept()) + text));
    }
  }

  private void single(Result result) {
    page.figure(
        "The size of the deviation from the late-time value. Solid lines are fits, drawn over their"
            + " windows; dashed slopes are predictions, shifted up. Open circles are not resolved"
            + " and enter no fit. Exact zeros are not shown.",
        List.of(new Panel("relaxation", RunPlots.relaxation(title, result))));
    rates();
    List<Eigenvalue> eigenvalues = result.outcome().eigenvalues();
    if (!eigenvalues.isEmpty()) {
      page.heading("Leading eigenvalues of one period");
      page.table(
          List.of("modulus", "real part", "imaginary part", "error", "residual", "resolved"),
          eigenvalues.stream().map(RunPage::row).toList());
    }
  }

  private static List<String> row(Eigenvalue eigenvalue) {
    Complex value = eigenvalue.value();
    return Stream.concat(
            DoubleStream.of(
                    value.abs(),
                    value.real(),
                    value.imaginary(),
                    eigenvalue.error(),
                    eigenvalue.residual())
                .mapToObj(x -> String.format(Locale.ROOT, "%.6g", x)),
            Stream.of(eigenvalue.resolved() ? "yes" : "no"))
        .toList();
  }

  private void sweep() {
    page.figure(
        (results.size() > SweepPlots.MOST_CURVES
                ? SweepPlots.MOST_CURVES + " of the sweep's " + results.size() + " points. "
                : "")
            + "The size of the deviation from the late-time value. Open circles are not resolved."
            + " For given circuits, solid lines are the sampling noise and dashed ones the floor.",
        List.of(new Panel("relaxation", SweepPlots.curves(title, results))));
    List<Panel> panels = new ArrayList<>();
    for (String key : SweepPlots.keys(results)) {
      panels.add(
          new Panel(
              panels.isEmpty() ? "rates" : "rates-" + (panels.size() + 1),
              SweepPlots.rates(title, results, key, List.of("r1", "r2", "gap"))));
    }
    if (!panels.isEmpty()) {
      page.figure(
          "Fitted rates with their uncertainties, and the predictions for a long chain.", panels);
    }
    rates();
  }

  private void rates() {
    page.heading("Rates");
    page.paragraph("A rate r means that the deviation falls as q^(−r t).");
    List<String> head = new ArrayList<>(results.get(0).setup().swept().keySet());
    head.addAll(
        List.of("quantity", "fitted", "predicted", "window", "method, or why there is no fit"));
    List<List<String>> rows = new ArrayList<>();
    for (Result result : results) {
      for (Rate rate : result.rates()) {
        List<String> row = new ArrayList<>();
        result.setup().swept().values().forEach(value -> row.add(Wording.value(value)));
        String window =
            rate.fit()
                .filter(fit -> fit.to() > 0)
                .map(fit -> fit.from() + "–" + fit.to())
                .orElse("");
        row.addAll(
            List.of(
                Wording.symbol(rate.quantity()),
                Wording.fitted(rate),
                Wording.predicted(rate),
                window,
                rate.note()));
        rows.add(row);
      }
    }
    page.table(head, rows);
  }

  private void normalized() {
    Plot plot = SweepPlots.normalized(title, results);
    if (plot.traces().stream().anyMatch(trace -> !trace.dots().isEmpty())) {
      page.heading("Normalized value");
      page.figure(
          "The value over its normalization, Tr V(t)² / q^L for the OTOC, which takes out the"
              + " overall loss to noise. Open circles are not resolved.",
          List.of(new Panel("normalized", plot)));
    }
  }

  private void trajectories() {
    List<Panel> panels = new ArrayList<>();
    List<Integer> shown =
        SweepPlots.some(IntStream.range(0, results.size()).boxed().toList(), MOST_MAPS);
    for (int i : shown) {
      Result result = results.get(i);
      String name = results.size() == 1 ? "heat-map" : "heat-map-" + (i + 1);
      RunPlots.heatMap(results.size() == 1 ? title : Wording.swept(result.setup().swept()), result)
          .ifPresent(map -> panels.add(new Panel(name, map)));
    }
    if (panels.isEmpty()) {
      return;
    }
    page.heading("Trajectories");
    page.figure(
        (shown.size() < results.size()
                ? shown.size() + " of the sweep's " + results.size() + " points. "
                : "")
            + HEAT_MAP,
        panels);
    for (Result result : shown.stream().map(results::get).toList()) {
      result
          .outcome()
          .trajectory()
          .ifPresent(
              path ->
                  page.listing(
                      prefix(result.setup().swept()) + "the dominant trajectory",
                      path.slices().stream().map(RunPage::line).collect(Collectors.joining("\n"))));
    }
  }

  private static String line(Trajectory.Slice slice) {
    long ties = slice.onPath().ties();
    return String.format(Locale.ROOT, "%5d  %s", slice.tau(), slice.onPath().ket())
        + (ties == 0 ? "" : "  tied with " + ties);
  }

  private void provenance() {
    Result first = results.get(0);
    page.heading("How it was computed");
    page.listing(
        results.size() == 1 ? "The full config" : "The full config of the first point",
        Wording.config(first.setup().config(), ""));
    page.table(
        List.of(results.size() == 1 ? "run" : "point", "engine", "resolved points", "details"),
        results.stream()
            .map(
                result ->
                    List.of(
                        results.size() == 1 ? title : Wording.swept(result.setup().swept()),
                        result.engine(),
                        result.outcome().series().stream().filter(Point::resolved).count()
                            + " of "
                            + result.outcome().series().size(),
                        Wording.config(result.outcome().details(), "").strip().replace("\n", "; ")))
            .toList());
  }

  private static String prefix(Map<String, Object> swept) {
    return swept.isEmpty() ? "" : Wording.swept(swept) + ": ";
  }
}
