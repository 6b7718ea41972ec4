package org.scrambler.paper.outlook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.StraightLine;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Cell;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The theory for any gate, and its test against the rates that chains show. */
public final class EveryGate {
  private static final String FIRST = "every-gate-first-stage";
  private static final String SECOND = "every-gate-second-stage";
  private static final List<String> RATES = List.of("r₁", "r₂ on an open chain", "r₂ on a ring");

  /** The relative error that a prediction aims at. A fit of r₁ can be sharper than that. */
  private static final double PREDICTED = 5e-5;

  public static final Part PART =
      new Part(
          "Beyond the paper: every gate",
          List.of(FIRST, SECOND, Unbinding.CONFIG),
          EveryGate::write);

  private EveryGate() {}

  /** One rate of one gate. */
  private record Comparison(String gate, Optional<Measured> fitted, Optional<Double> predicted) {
    Verdict verdict() {
      return predicted
          .map(rate -> Verdict.equal(fitted.map(fit -> fit.widened(PREDICTED * rate)), rate))
          .orElse(Verdict.NOT_RESOLVED);
    }

    String prediction() {
      return predicted.map(Wording::number).orElse("–");
    }
  }

  private static void write(Section section) {
    GateMap.write(section);
    List<String> gates =
        Stream.of(FIRST, SECOND)
            .flatMap(config -> section.runs(config).stream())
            .map(ExperimentResult::gate)
            .distinct()
            .toList();
    List<List<Comparison>> columns =
        List.of(
            gates.stream().map(gate -> firstStage(section, gate)).toList(),
            gates.stream().map(gate -> secondStage(section, gate, "open")).toList(),
            gates.stream().map(gate -> secondStage(section, gate, "periodic")).toList());
    for (int i = 0; i < RATES.size(); i++) {
      section.claim(claim(RATES.get(i), columns.get(i)));
    }
    section.figure(
        "Fitted against predicted rates of the OTOC, for gates that are not dual unitary. r₁ is"
            + " fitted on a long chain. r₂ is fitted on three short ones, and extrapolated in 1/L²,"
            + " as befits walls that diffuse. A bound magnon converges faster than that, so the"
            + " uncertainty includes half of the step from the longest chain to the limit.",
        List.of(new Panel("gates-fitted", plot(columns))),
        FIRST,
        SECOND);
    table(section, gates, columns);
    Unbinding.write(section);
  }

  private static Comparison firstStage(Section section, String gate) {
    Optional<ExperimentResult> run = section.run(FIRST, one -> one.gate().equals(gate));
    return new Comparison(
        gate, run.flatMap(one -> one.fitted("r1")), run.flatMap(one -> one.predicted("r1")));
  }

  private static Comparison secondStage(Section section, String gate, String boundary) {
    List<ExperimentResult> runs =
        section
            .runs(SECOND, one -> one.gate().equals(gate) && one.type("boundary").equals(boundary))
            .stream()
            .sorted(Comparator.comparingInt(ExperimentResult::sites).reversed())
            .toList();
    List<Dot> rates =
        runs.stream()
            .flatMap(
                run -> run.fitted("r2").map(rate -> rate.at(Math.pow(run.sites(), -2))).stream())
            .toList();
    return new Comparison(
        gate,
        StraightLine.roughLimit(rates),
        runs.stream().findFirst().flatMap(run -> run.predicted("r2")));
  }

  private static Claim claim(String rate, List<Comparison> column) {
    List<Verdict> verdicts = column.stream().map(Comparison::verdict).toList();
    return new Claim(
        "For gates that are not dual unitary, " + rate + " is the predicted one",
        "agrees for %d of %d gates%s"
            .formatted(
                verdicts.stream().filter(Verdict.AGREES::equals).count(),
                column.size(),
                column.stream()
                    .filter(one -> one.verdict() != Verdict.AGREES)
                    .map(
                        one ->
                            "; %s for %s (%s, against %s)"
                                .formatted(
                                    one.verdict().words(),
                                    one.gate(),
                                    Measured.text(one.fitted()),
                                    one.prediction()))
                    .collect(Collectors.joining())),
        Verdict.all(verdicts));
  }

  private static Plot plot(List<List<Comparison>> columns) {
    List<Style> styles = List.of(Style.DOTS, Style.SQUARES, Style.TRIANGLES);
    List<Trace> traces = new ArrayList<>();
    double most = 0;
    for (int i = 0; i < RATES.size(); i++) {
      List<Dot> dots =
          columns.get(i).stream()
              .flatMap(one -> one.predicted().flatMap(x -> one.fitted().map(y -> y.at(x))).stream())
              .toList();
      traces.add(new Trace(RATES.get(i), styles.get(i), Palette.of(i, RATES.size()), dots));
      most = Math.max(most, dots.stream().mapToDouble(Dot::x).max().orElse(0));
    }
    traces.add(
        0, new Trace("", Style.DASHED, Palette.GREY, List.of(new Dot(0, 0), new Dot(most, most))));
    return new Plot(
        "gates that are not dual unitary",
        Plot.Axis.linear("predicted rate"),
        Plot.Axis.linear("fitted rate"),
        traces,
        List.of());
  }

  private static void table(Section section, List<String> gates, List<List<Comparison>> columns) {
    List<String> head = new ArrayList<>(List.of("gate"));
    RATES.forEach(rate -> head.addAll(List.of(rate, "predicted")));
    List<List<Cell>> rows = new ArrayList<>();
    for (int n = 0; n < gates.size(); n++) {
      List<Cell> row = new ArrayList<>(List.of(new Cell(gates.get(n), "")));
      for (List<Comparison> column : columns) {
        Comparison one = column.get(n);
        row.add(one.verdict().cell(Measured.text(one.fitted())));
        row.add(new Cell(one.prediction(), ""));
      }
      rows.add(row);
    }
    section.page().styledTable(head, rows);
  }
}
