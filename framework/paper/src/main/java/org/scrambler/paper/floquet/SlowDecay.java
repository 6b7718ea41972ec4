package org.scrambler.paper.floquet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.StraightLine;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Traces;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** Which angles make a Floquet circuit slow, and how the mean over the angle falls. */
public final class SlowDecay {
  private static final String ANGLES = "floquet-angles";

  /** The power law is fitted from this period on, when the generic angles have decayed. */
  private static final int FIRST_PERIOD = 4;

  public static final Part PART =
      new Part("Beyond the paper: the slow Floquet decay", List.of(ANGLES), SlowDecay::write);

  private SlowDecay() {}

  /** The runs of one chain, by increasing angle. A period is 2L, and they count from 0. */
  private record Scan(int sites, List<ExperimentResult> runs) {
    int periods() {
      return runs.get(0).steps() / (2 * sites);
    }

    double time(int period) {
      return (2 * period + 1) * sites;
    }

    /** Returns the mean deviation over a period, against the angle. */
    List<Dot> profile(int period) {
      return runs.stream()
          .map(
              run ->
                  new Dot(
                      run.number("ensemble", "phi"),
                      run.between(2 * sites * period, 2 * sites * (period + 1))
                          .mapToDouble(point -> point.deviation().doubleValue())
                          .average()
                          .orElse(0)))
          .toList();
    }

    /** Returns the mean over the angles against time, both as log₁₀. */
    List<Dot> mean() {
      return IntStream.range(0, periods())
          .mapToObj(n -> new Dot(Math.log10(time(n)), Math.log10(trapezoid(profile(n)))))
          .filter(dot -> Double.isFinite(dot.y()))
          .toList();
    }

    List<Dot> late() {
      return mean().stream().filter(dot -> dot.x() >= Math.log10(time(FIRST_PERIOD))).toList();
    }

    Scan coarser() {
      return new Scan(
          sites,
          IntStream.iterate(0, i -> i < runs.size(), i -> i + 2).mapToObj(runs::get).toList());
    }
  }

  private static void write(Section section) {
    List<Scan> scans =
        section.runs(ANGLES).stream()
            .map(ExperimentResult::sites)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .map(sites -> new Scan(sites, section.runs(ANGLES, run -> run.sites() == sites)))
            .filter(scan -> scan.runs().size() > 4 && scan.late().size() >= 4)
            .toList();
    String law = "The mean over φ falls as t^(−1/2) (the exponent)";
    // A hole in the grid of angles would bias their mean.
    if (scans.isEmpty() || !section.isComplete(ANGLES)) {
      section.claim(Claim.open(law));
      return;
    }
    Scan longest = scans.get(0);
    List<Dot> last = longest.profile(longest.periods() - 1);
    // At φ = 0 the OTOC is 1 by symmetry, so that angle would win whatever the others do.
    Dot slowest =
        last.stream()
            .filter(dot -> dot.x() > 0)
            .max(Comparator.comparingDouble(Dot::y))
            .orElseThrow();
    String numbers =
        "near t = %s on %d sites, the OTOC away from φ = 0 is largest at φ = %s, where it is %s; at φ = %s it is %s"
            .formatted(
                Wording.number(longest.time(longest.periods() - 1)),
                longest.sites(),
                Wording.number(slowest.x()),
                Wording.number(slowest.y()),
                Wording.number(last.get(last.size() - 1).x()),
                Wording.number(last.get(last.size() - 1).y()));
    section.claim(
        new Claim(
            "The slow circuits have φ near π/2, as the paper says",
            numbers,
            Verdict.of(Math.abs(slowest.x() - Math.PI / 2) < Math.PI / 8)));
    section.claim(
        new Claim(
            "They have φ near 0 and π, where the kick commutes with Z",
            numbers,
            Verdict.of(slowest.x() < Math.PI / 8)));
    section.claim(Claim.equal(law, Optional.of(exponent(scans)), -0.5));
    section.figure(
        "Left: the exact OTOC, averaged over one period 2L, against the angle. Right: its mean over"
            + " all angles. If the rate grows as φ² from a slow angle, the peak narrows as t^(−1/2),"
            + " and so does the mean. The exponent's uncertainty joins its changes with the window,"
            + " with the chain's length and with the grid of angles.",
        List.of(new Panel("angles", profiles(longest)), new Panel("power-law", means(scans))),
        ANGLES);
  }

  private static Measured exponent(List<Scan> scans) {
    List<Dot> late = scans.get(0).late();
    double slope = StraightLine.through(late).slope();
    double recent = StraightLine.through(late.subList(late.size() / 2, late.size())).slope();
    double shorter = StraightLine.through(scans.get(Math.min(1, scans.size() - 1)).late()).slope();
    return new Measured(slope, Math.abs(recent - slope))
        .widened(shorter - slope)
        .widened(StraightLine.through(scans.get(0).coarser().late()).slope() - slope);
  }

  private static Plot profiles(Scan scan) {
    List<Integer> periods =
        IntStream.of(1, scan.periods() / 6, scan.periods() - 1).distinct().boxed().toList();
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < periods.size(); i++) {
      List<Dot> profile = scan.profile(periods.get(i));
      int colour = Palette.of(i, periods.size());
      traces.add(new Trace("", Style.LINE, colour, profile));
      traces.add(
          new Trace(
              "t ≈ " + Wording.number(scan.time(periods.get(i))), Style.DOTS, colour, profile));
    }
    return new Plot(
        "clean Floquet circuit, L = " + scan.sites(),
        Plot.Axis.linear("angle φ"),
        Plot.Axis.linear("OTOC − late-time value"),
        traces,
        List.of(new Plot.Rule(Math.PI / 2, "π/2")));
  }

  private static Plot means(List<Scan> scans) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < scans.size(); i++) {
      Scan scan = scans.get(i);
      traces.add(
          new Trace(
              "L = %d: exponent %s"
                  .formatted(
                      scan.sites(), Wording.number(StraightLine.through(scan.late()).slope())),
              Style.DOTS,
              Palette.of(i, scans.size()),
              scan.mean()));
    }
    List<Dot> late = scans.get(0).late();
    StraightLine root = new StraightLine(late.get(0).y() + late.get(0).x() / 2, -0.5);
    traces.add(
        new Trace(
            "exponent −1/2",
            Style.DASHED,
            Palette.BLACK,
            List.of(root.at(late.get(0).x()), root.at(late.get(late.size() - 1).x()))));
    return new Plot(
        "mean over φ", Plot.Axis.log(Traces.TIME.label()), Traces.DEVIATION, traces, List.of());
  }

  /** Returns the mean of a function that is known at those dots. */
  private static double trapezoid(List<Dot> dots) {
    double area = 0;
    for (int i = 1; i < dots.size(); i++) {
      area += (dots.get(i).x() - dots.get(i - 1).x()) * (dots.get(i).y() + dots.get(i - 1).y()) / 2;
    }
    return area / (dots.get(dots.size() - 1).x() - dots.get(0).x());
  }
}
