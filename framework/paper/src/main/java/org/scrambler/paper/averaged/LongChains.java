package org.scrambler.paper.averaged;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.StraightLine;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.RunPlots;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** Both stages on chains that the paper cannot reach. */
public final class LongChains {
  private static final String FIRST = "thousand-sites";
  private static final String SECOND = "two-hundred-sites";

  public static final Part PART =
      new Part("Beyond the paper: long chains", List.of(FIRST, SECOND), LongChains::write);

  private LongChains() {}

  private static void write(Section section) {
    for (ExperimentResult run : section.runs(FIRST)) {
      section.claim(
          Claim.equal(
                  "r₁ = r_mag/2 on " + run.sites() + " sites, to five decimals",
                  run.fitted("r1").map(rate -> rate.widened(1e-6)),
                  PaperCircuit.magnonRate(run.az()) / 2)
              .provided(run.fitted("r1").filter(rate -> rate.uncertainty() < 5e-6).isPresent()));
      section.figure(
          "The first stage of a long open brickwork: one exponential all the way to t = 2L.",
          List.of(new Panel("long-first-stage", RunPlots.relaxation(title(run), run.result()))),
          FIRST);
    }
    List<ExperimentResult> runs =
        section.runs(SECOND).stream()
            .sorted(Comparator.comparingInt(ExperimentResult::sites).reversed())
            .toList();
    if (!runs.isEmpty()) {
      secondStage(section, runs);
    }
  }

  private static void secondStage(Section section, List<ExperimentResult> runs) {
    ExperimentResult longest = runs.get(0);
    double claimed = PaperCircuit.slowerMode(longest.az());
    List<Dot> rates =
        runs.stream()
            .flatMap(run -> run.fitted("r2").map(rate -> rate.at(1.0 / run.sites())).stream())
            .toList();
    Optional<Measured> limit = limit(rates, longest.result().setup().experiment().tolerance());
    double widest = 1.0 / runs.get(runs.size() - 1).sites();
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace(
            "predicted: " + Wording.number(claimed),
            Style.DASHED,
            Palette.GREY,
            List.of(new Dot(0, claimed), new Dot(widest, claimed))));
    traces.add(new Trace("r₂", Style.SQUARES, Palette.BLUE, rates));
    limit.ifPresent(
        value -> {
          StraightLine line = StraightLine.through(rates);
          traces.add(new Trace("", Style.LINE, Palette.RED, List.of(line.at(0), line.at(widest))));
          traces.add(
              new Trace("extrapolated: " + value, Style.DOTS, Palette.RED, List.of(value.at(0))));
        });
    section.claim(
        Claim.equal(
            "r₂ tends to r_mag as 1/L → 0, from chains of up to " + longest.sites() + " sites",
            limit,
            claimed));
    section.figure(
        "The second stage of the longest chain, and r₂ against 1/L. Every chain runs for the same"
            + " number of periods, so the corrections in 1/t vanish with those in 1/L. The limit's"
            + " uncertainty is twice its change when only the two longest chains are used, with"
            + " what the points' tolerance can do.",
        List.of(
            new Panel("long-second-stage", RunPlots.relaxation(title(longest), longest.result())),
            new Panel(
                "extrapolation",
                new Plot(
                    "open brickwork, az = " + Wording.number(longest.az()),
                    Plot.Axis.linear("1/L"),
                    Plot.Axis.linear("second-stage rate"),
                    traces,
                    List.of()))),
        SECOND);
    section
        .page()
        .table(
            List.of("sites", "steps", "r₁", "r₂", "unresolved points"),
            runs.stream()
                .map(
                    run ->
                        List.of(
                            String.valueOf(run.sites()),
                            String.valueOf(run.steps()),
                            Measured.text(run.fitted("r1")),
                            Measured.text(run.fitted("r2")),
                            run.result().unresolved() + " of " + run.series().size()))
                .toList());
  }

  /**
   * Extrapolates rates, given by increasing 1/L, to 1/L = 0. Their own uncertainties are mostly the
   * drift in 1/t that this removes; what stays is the points' tolerance, spread over a period.
   */
  public static Optional<Measured> limit(List<Dot> rates, double tolerance) {
    return StraightLine.limit(rates)
        .map(limit -> limit.widened(3 * tolerance * rates.get(rates.size() - 1).x()));
  }

  private static String title(ExperimentResult run) {
    return "open brickwork, az = " + Wording.number(run.az()) + ", L = " + run.sites();
  }
}
