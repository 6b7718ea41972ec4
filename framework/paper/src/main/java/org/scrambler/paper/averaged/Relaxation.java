package org.scrambler.paper.averaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.core.results.Result;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Traces;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;

/** The averaged OTOC against time, and the table of its rates at one gate. */
public final class Relaxation {
  private static final String RINGS = "otoc-rings";
  private static final String CHECK = "staircase-check";

  public static final Part PART =
      new Part(
          "The averaged OTOC relaxes in two stages",
          List.of("otoc-brickwork", "otoc-staircase", RINGS, CHECK),
          Relaxation::write);

  private Relaxation() {}

  private static void write(Section section) {
    List<Panel> panels = new ArrayList<>();
    for (String geometry : PaperCircuit.GEOMETRIES) {
      panels.add(new Panel("relaxation-" + geometry, plot(section, geometry)));
    }
    section.figure(
        "The OTOC's distance from its late-time value. It first falls along a straight line. From"
            + " the time at which the light cone is back at the probe, it is a sawtooth with one"
            + " drop for each return. Solid lines are fits and dashed ones predictions; open"
            + " circles are not resolved. Vertical lines count multiples of the ring's length.",
        panels,
        "otoc-brickwork",
        "otoc-staircase",
        RINGS,
        CHECK);
    for (PaperCircuit circuit : PaperCircuit.ALL) {
      Optional<ExperimentResult> run = run(section, circuit);
      for (String quantity : List.of("r1", "r2")) {
        String statement = circuit + ": " + circuit.formula(quantity);
        section.claim(
            run.map(
                    known ->
                        Claim.equal(
                            statement + " at az = " + Wording.number(known.az()),
                            known.forLongChain(quantity),
                            circuit.rate(quantity, known.az())))
                .orElse(Claim.open(statement)));
      }
    }
    section.claim(
        compared(section, "On an open chain, staircase and brickwork give the same OTOC", true));
    section.claim(compared(section, "With W further from V, they do not", false));
  }

  private static Optional<ExperimentResult> run(Section section, PaperCircuit circuit) {
    return section.run(circuit.isRing() ? RINGS : "otoc-" + circuit.geometry(), circuit::isThatOf);
  }

  private static Plot plot(Section section, String geometry) {
    List<Trace> traces = new ArrayList<>();
    List<Plot.Rule> rules = List.of();
    String title = geometry;
    int steps = 0;
    for (PaperCircuit circuit : PaperCircuit.of(geometry)) {
      for (ExperimentResult run : run(section, circuit).stream().toList()) {
        Result result = run.result();
        int colour = circuit.isRing() ? Palette.RED : Palette.BLUE;
        traces.add(Traces.resolved(result, circuit.boundary() + ", L = " + run.sites(), colour));
        traces.add(Traces.unresolved(result, "", colour));
        for (String quantity : List.of("r1", "r2")) {
          traces.add(Traces.fitted(result, quantity, colour));
          traces.add(Traces.predicted(result, quantity, colour).labelled(""));
        }
        steps = Math.max(steps, run.steps());
        rules = Traces.multiples(run.sites(), steps);
        title = geometry + ", az = " + Wording.number(run.az());
      }
    }
    return new Plot(title, Traces.TIME, Traces.DEVIATION, traces, rules);
  }

  /** Compares the two geometries with the probe next to the source, or else further away. */
  private static Claim compared(Section section, String statement, boolean adjacent) {
    List<List<Point>> series =
        PaperCircuit.GEOMETRIES.stream()
            .map(
                geometry ->
                    section
                        .run(
                            CHECK,
                            run ->
                                run.type("geometry").equals(geometry)
                                    && (run.number("observable", "probe") == 1) == adjacent)
                        .map(ExperimentResult::series)
                        .orElse(List.of()))
            .toList();
    Map<Integer, Point> brickwork =
        series.get(0).stream()
            .filter(point -> point.resolved() && point.deviation().signum() != 0)
            .collect(Collectors.toMap(Point::time, point -> point));
    int compared = 0;
    int apart = 0;
    double largest = 0;
    for (Point one : series.get(1)) {
      Point other = brickwork.get(one.time());
      if (other != null && one.resolved()) {
        Scaled difference = one.deviation().minus(other.deviation()).abs();
        compared++;
        apart += difference.compareTo(one.error().plus(other.error()).times(3)) > 0 ? 1 : 0;
        largest = Math.max(largest, difference.dividedBy(other.deviation().abs()).doubleValue());
      }
    }
    return compared == 0
        ? Claim.open(statement)
        : new Claim(
            statement,
            "of %d times, %d are over three errors apart; the largest relative difference is %s"
                .formatted(compared, apart, Wording.number(largest)),
            Verdict.of((apart == 0) == adjacent));
  }
}
