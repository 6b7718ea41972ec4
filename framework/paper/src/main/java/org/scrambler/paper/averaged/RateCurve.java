package org.scrambler.paper.averaged;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page;
import org.scrambler.report.Page.Cell;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/**
 * One rate against az, measured and claimed.
 *
 * @param name what is measured
 * @param runs one for each az
 * @param quantity {@code r1} or {@code r2}
 * @param claimed the rate as a function of az
 */
record RateCurve(
    String name, List<ExperimentResult> runs, String quantity, DoubleUnaryOperator claimed) {
  /** A multiple of 3, so that the kink is drawn sharp. */
  private static final int SEGMENTS = 90;

  static Plot plot(String title, List<Trace> traces) {
    return new Plot(
        title,
        Plot.Axis.linear("az"),
        Plot.Axis.linear("rate"),
        traces,
        List.of(new Plot.Rule(1.0 / 3, "1/3")));
  }

  /** Adds a table with a column for each curve; a cell's colour is its verdict. */
  static void table(Page page, List<RateCurve> curves) {
    List<String> head = new ArrayList<>(List.of("az"));
    curves.forEach(curve -> head.addAll(List.of(curve.label(), "claimed")));
    List<List<Cell>> rows = new ArrayList<>();
    for (double az :
        curves.stream()
            .flatMap(curve -> curve.runs.stream().map(ExperimentResult::az))
            .distinct()
            .sorted()
            .toList()) {
      List<Cell> row = new ArrayList<>(List.of(new Cell(Wording.number(az), "")));
      for (RateCurve curve : curves) {
        Optional<Measured> measured = curve.at(az);
        double claimed = curve.claimed.applyAsDouble(az);
        row.add(Verdict.equal(measured, claimed).cell(Measured.text(measured)));
        row.add(new Cell(Wording.number(claimed), ""));
      }
      rows.add(row);
    }
    page.styledTable(head, rows);
  }

  Optional<Measured> at(double az) {
    return runs.stream()
        .filter(run -> run.az() == az)
        .findFirst()
        .flatMap(run -> run.forLongChain(quantity));
  }

  Trace measured(int colour) {
    return new Trace(
        label(),
        quantity.equals("r1") ? Style.DOTS : Style.SQUARES,
        colour,
        runs.stream()
            .flatMap(run -> run.forLongChain(quantity).map(rate -> rate.at(run.az())).stream())
            .toList());
  }

  Trace curve(String label, int colour) {
    return new Trace(
        label,
        Style.DASHED,
        colour,
        IntStream.rangeClosed(0, SEGMENTS)
            .mapToDouble(n -> (double) n / SEGMENTS)
            .mapToObj(az -> new Dot(az, claimed.applyAsDouble(az)))
            .toList());
  }

  /** Returns the claim that the curve holds at every az. */
  Claim claim(String statement) {
    List<Verdict> verdicts = runs.stream().map(this::verdict).toList();
    String others =
        Stream.of(Verdict.DIFFERS, Verdict.NOT_RESOLVED)
            .filter(verdicts::contains)
            .map(verdict -> "; " + verdict.words() + " at az = " + places(verdict))
            .collect(Collectors.joining());
    return new Claim(
        statement,
        "agrees at %d of %d values of az%s"
            .formatted(Collections.frequency(verdicts, Verdict.AGREES), runs.size(), others),
        Verdict.all(verdicts));
  }

  private Verdict verdict(ExperimentResult run) {
    return Verdict.equal(run.forLongChain(quantity), claimed.applyAsDouble(run.az()));
  }

  private String places(Verdict verdict) {
    return runs.stream()
        .filter(run -> verdict(run) == verdict)
        .map(run -> Wording.number(run.az()) + (verdict == Verdict.DIFFERS ? numbers(run) : ""))
        .collect(Collectors.joining(", "));
  }

  private String numbers(ExperimentResult run) {
    return " (%s, against %s)"
        .formatted(
            Measured.text(run.forLongChain(quantity)),
            Wording.number(claimed.applyAsDouble(run.az())));
  }

  private String label() {
    return Wording.symbol(quantity)
        + ", "
        + name
        + (runs.isEmpty() ? "" : ", L = " + runs.get(0).sites());
  }
}
