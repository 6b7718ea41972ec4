package org.scrambler.paper.outlook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Traces;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;

/** Whether the OTOC of the paper's gate has two stages on a ladder and on a square lattice. */
public final class Lattices {
  private static final String LADDER = "lattice-ladder";
  private static final String SQUARE = "lattice-square";
  private static final String LARGE = "lattice-large-square";

  /** The layers in a period of the lattice. */
  private static final int PERIOD = 4;

  /** The far end is first felt less than this before the echo. */
  private static final int LEAD = 6;

  public static final Part PART =
      new Part(
          "Beyond the paper: a ladder and a square lattice",
          List.of(LADDER, SQUARE, LARGE),
          Lattices::write);

  private Lattices() {}

  private static void write(Section section) {
    List<ExperimentResult> ladders = section.runs(LADDER);
    List<ExperimentResult> squares =
        Stream.of(SQUARE, LARGE).flatMap(config -> section.runs(config).stream()).toList();
    twoStages(section, "ladder", ladders);
    twoStages(section, "square lattice", section.runs(SQUARE));
    for (ExperimentResult run : section.runs(LARGE)) {
      Optional<ExperimentResult> small = largest(section.runs(SQUARE), run.az());
      EchoRates rates =
          new EchoRates(rates(run).before(), small.flatMap(exact -> rates(exact).after()));
      section.claim(
          new Claim(
              "%s: the first stage is slower than the second of %s"
                  .formatted(label(run), small.map(Lattices::shape).orElse("a small lattice")),
              rates.numbers(),
              rates.speedsUp()));
    }
    section.figure(
        "The OTOC of the gate (1, 1, az), with V in a corner and W next to it. The light cone moves"
            + " two sites along an axis in each period of four layers, so its echo is back after four"
            + " times the length (vertical line). Until a period or so before that, all sizes give the same values."
            + EchoRates.METHOD
            + " The largest lattice is sampled by the population engine, for as long as its first stage"
            + " stands above the noise. It shows whether the first stage of a small lattice is slow"
            + " only because it has barely begun.",
        List.of(
            new Panel("lattice-ladder", plot("ladder", ladders)),
            new Panel("lattice-square", plot("square lattice", squares))),
        LADDER,
        SQUARE,
        LARGE);
    section
        .page()
        .table(
            List.of("lattice", "echo at", "rate before", "rate after", "after / before"),
            Stream.concat(ladders.stream(), squares.stream()).map(Lattices::row).toList());
  }

  private static void twoStages(Section section, String name, List<ExperimentResult> runs) {
    if (runs.isEmpty()) {
      section.claim(Claim.open("A " + name + " relaxes in two stages"));
    }
    for (double az : runs.stream().map(ExperimentResult::az).distinct().toList()) {
      ExperimentResult run = largest(runs, az).orElseThrow();
      EchoRates rates = rates(run);
      section.claim(
          new Claim(
              "A " + name + " relaxes in two stages: " + label(run),
              rates.numbers(),
              rates.speedsUp()));
    }
  }

  private static Optional<ExperimentResult> largest(List<ExperimentResult> runs, double az) {
    return runs.stream()
        .filter(run -> run.az() == az)
        .max(Comparator.comparingInt(ExperimentResult::sites));
  }

  private static Plot plot(String title, List<ExperimentResult> runs) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      traces.add(
          Traces.resolved(runs.get(i).result(), label(runs.get(i)), Palette.of(i, runs.size())));
    }
    List<Plot.Rule> echoes =
        runs.stream()
            .filter(run -> echo(run) <= run.steps())
            .max(Comparator.comparingInt(ExperimentResult::sites))
            .map(run -> new Plot.Rule(echo(run), "echo of " + shape(run)))
            .stream()
            .toList();
    return new Plot(title, Traces.TIME, Traces.DEVIATION, traces, echoes);
  }

  private static List<String> row(ExperimentResult run) {
    EchoRates rates = rates(run);
    return List.of(
        label(run),
        String.valueOf(echo(run)),
        Measured.text(rates.before()),
        Measured.text(rates.after()),
        Measured.text(Measured.ratio(rates.after(), rates.before())));
  }

  private static EchoRates rates(ExperimentResult run) {
    return EchoRates.of(run.series(), PERIOD, Math.min(run.steps(), echo(run) - LEAD), echo(run));
  }

  private static int echo(ExperimentResult run) {
    return PERIOD * Math.max(width(run), run.sites() / width(run));
  }

  private static int width(ExperimentResult run) {
    return (int) run.number("geometry", "width");
  }

  private static String shape(ExperimentResult run) {
    return width(run) + " × " + run.sites() / width(run);
  }

  private static String label(ExperimentResult run) {
    return shape(run) + ", az = " + Wording.number(run.az());
  }
}
