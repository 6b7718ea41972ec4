package org.scrambler.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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

  private static final String LOCAL_RATE =
      " The local rate is the slope between resolved points; spikes, as at a change of sign, are"
          + " left out.";
  private static final String POWER_LAW =
      "With a conserved charge the value falls as a power, which is straight on these axes, until"
          + " the charge has reached the ends.";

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
      layout.circuits();
      all.notes().forEach(note -> layout.page.paragraph("Note: " + note));
      ProfileSection.add(layout.page, layout.title, all.results());
      layout.page.heading("Relaxation");
      if (all.results().size() == 1) {
        layout.single(all.results().get(0));
      } else {
        layout.sweep();
      }
      layout.normalized();
      layout.rates();
      if (all.results().size() == 1) {
        layout.eigenvalues(all.results().get(0).outcome().eigenvalues());
      }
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

  private void circuits() {
    Map<String, List<Result>> kinds = new LinkedHashMap<>();
    for (Result result : results) {
      result
          .setup()
          .plan()
          .circuits()
          .ifPresent(
              kind ->
                  kinds.computeIfAbsent(kind.description(), text -> new ArrayList<>()).add(result));
    }
    kinds.forEach((text, points) -> page.paragraph(place(points) + text));
  }

  /** Names the points of a sweep by the values that they share, unless they are all of it. */
  private String place(List<Result> points) {
    Map<String, Object> shared = new LinkedHashMap<>(points.get(0).setup().swept());
    shared.keySet().removeIf(key -> SweepPlots.values(points, key).size() > 1);
    return points.size() == results.size()
        ? ""
        : shared.isEmpty() ? "At " + points.size() + " points of the sweep: " : prefix(shared);
  }

  private void single(Result result) {
    page.figure(
        "The size of the deviation from the late-time value. Solid lines are fits, drawn over their"
            + " windows; dashed slopes are predictions, shifted up. Open circles are not resolved"
            + " and enter no fit. Exact zeros are not shown."
            + LOCAL_RATE,
        List.of(
            new Panel("relaxation", RunPlots.relaxation(title, result)),
            new Panel("local-rate", RunPlots.localRate(title, result))));
    if (has("exponent")) {
      page.figure(POWER_LAW, List.of(new Panel("power-law", RunPlots.powerLaw(title, result))));
    }
  }

  private void eigenvalues(List<Eigenvalue> eigenvalues) {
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
    int shown = CurveLook.of(results).size();
    page.figure(
        (shown < results.size() ? shown + " of the sweep's " + results.size() + " points. " : "")
            + "The size of the deviation from the late-time value."
            + LOCAL_RATE,
        List.of(
            new Panel("relaxation", SweepPlots.curves(title, results)),
            new Panel("local-rate", SweepPlots.localRates(title, results))));
    if (has("exponent")) {
      page.figure(POWER_LAW, List.of(new Panel("power-law", SweepPlots.powerLaws(title, results))));
    }
    List<Panel> panels = new ArrayList<>(againstKeys("rates", SweepPlots.RATES));
    panels.addAll(againstKeys("exponents", List.of("exponent")));
    panels.addAll(
        againstKeys(
            "fronts", List.of("butterfly", "broadening", "butterfly-axis", "butterfly-diagonal")));
    if (!panels.isEmpty()) {
      page.figure(
          "Fitted values with their uncertainties, and the predictions for a long chain.", panels);
    }
  }

  private List<Panel> againstKeys(String name, List<String> all) {
    List<String> quantities = all.stream().filter(this::hasNumber).toList();
    List<Panel> panels = new ArrayList<>();
    for (String key : quantities.isEmpty() ? List.<String>of() : SweepPlots.keys(results)) {
      panels.add(
          new Panel(
              panels.isEmpty() ? name : name + "-" + (panels.size() + 1),
              SweepPlots.rates(title, results, key, quantities)));
    }
    return panels;
  }

  private boolean hasNumber(String quantity) {
    return results.stream()
        .flatMap(result -> Traces.rate(result, quantity).stream())
        .anyMatch(rate -> rate.fit().isPresent() || rate.predicted().isPresent());
  }

  private boolean has(String quantity) {
    return results.stream().anyMatch(result -> Traces.rate(result, quantity).isPresent());
  }

  private void rates() {
    page.heading("Rates");
    page.paragraph(
        "A rate r means that the deviation falls as q^(−r t)."
            + (has("butterfly")
                ? " The front moves at the butterfly velocity, and its variance grows as twice the"
                    + " broadening times t."
                : ""));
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
    if (plot.hasDots()) {
      page.heading("Normalized value");
      page.figure(
          "The value over its normalization, Tr V(t)^k / q^L for an OTOC of order k, which takes out the"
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
