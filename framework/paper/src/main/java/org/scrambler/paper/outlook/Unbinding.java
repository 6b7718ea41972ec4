package org.scrambler.paper.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.core.modes.theory.Binding;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.modes.theory.GateChances;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.StraightLine;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Traces;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/**
 * The squared two-point function on both sides of the magnon's unbinding. A bound magnon is one
 * random walker, which is back with the chance t^(−1/2). Two free walls must also meet again
 * without having met before, which costs a further t^(−3/2).
 */
final class Unbinding {
  static final String CONFIG = "every-gate-two-point";

  private static final double LOG10_OF_2 = Math.log10(2);

  private Unbinding() {}

  static void write(Section section) {
    List<ExperimentResult> runs = section.runs(CONFIG);
    if (runs.isEmpty()) {
      section.claim(Claim.open("The two-point function shows whether the magnon is bound"));
    }
    List<Trace> decays = new ArrayList<>();
    List<Trace> powers = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      ExperimentResult run = runs.get(i);
      ChainModes modes = modes(run);
      boolean bound = modes.binding() == Binding.BOUND;
      double power = bound ? -0.5 : -2;
      String label = run.gate() + ", " + modes.binding().word();
      List<Dot> prefactor = prefactor(run, modes.magnon().value());
      section.claim(
          Claim.equal(
                  "%s: the two-point function is 2^(−r_mag t) times t^(%s) (the exponent)"
                      .formatted(label, bound ? "−1/2" : "−2"),
                  exponent(prefactor)
                      .map(it -> it.widened(modes.magnon().error() * run.steps() * Math.log(2))),
                  power)
              .provided(modes.binding() != Binding.UNDECIDED));
      int colour = Palette.of(i, runs.size());
      decays.add(Traces.resolved(run.result(), label, colour));
      decays.add(Traces.predicted(run.result(), "r1", colour).labelled(""));
      powers.add(new Trace(label, Style.DOTS, colour, prefactor));
      if (!prefactor.isEmpty()) {
        Dot last = prefactor.get(prefactor.size() - 1);
        StraightLine line = new StraightLine(last.y() - power * last.x(), power);
        powers.add(new Trace("", Style.DASHED, colour, List.of(line.at(last.x() - 0.8), last)));
      }
    }
    section.figure(
        "The squared two-point function in the bulk. Left: it falls at the magnon's rate (dashed)"
            + " whether that is bound or not. Right: what is left when that fall is divided out tells"
            + " them apart. A bound magnon is one random walker, and is back with the chance"
            + " t^(−1/2); two free walls must also meet again, which makes it t^(−2). The exponent is"
            + " extrapolated in 1/t, and its uncertainty includes half of that step.",
        List.of(
            new Panel(
                "two-point",
                new Plot("two-point function", Traces.TIME, Traces.DEVIATION, decays, List.of())),
            new Panel(
                "two-point-power",
                new Plot(
                    "without its exponential",
                    Plot.Axis.log(Traces.TIME.label()),
                    Plot.Axis.log("deviation × 2^(r_mag t)"),
                    powers,
                    List.of()))),
        CONFIG);
  }

  private static ChainModes modes(ExperimentResult run) {
    Experiment experiment = run.result().setup().experiment();
    return new ChainModes(GateChances.of(experiment.gates(), 2).orElseThrow(), 14, 1e-4);
  }

  /** Returns log₁₀ of the deviation without its exponential, against log₁₀ of the even times. */
  private static List<Dot> prefactor(ExperimentResult run, double rate) {
    return run.between(0, run.steps())
        .filter(Point::resolved)
        .filter(point -> point.time() % 2 == 0 && point.deviation().signum() > 0)
        .map(
            point ->
                new Dot(
                    Math.log10(point.time()),
                    LOG10_OF_2 * (point.deviation().log2() + rate * point.time())))
        .toList();
  }

  /** Extrapolates the slopes over the last three fifths of the times to 1/t = 0. */
  private static Optional<Measured> exponent(List<Dot> prefactor) {
    int fifth = prefactor.size() / 5;
    List<Dot> slopes = new ArrayList<>();
    for (int end = prefactor.size(); fifth >= 2 && slopes.size() < 3; end -= fifth) {
      List<Dot> stretch = prefactor.subList(end - fifth, end);
      double middle = stretch.stream().mapToDouble(Dot::x).average().orElseThrow();
      slopes.add(new Dot(Math.pow(10, -middle), StraightLine.through(stretch).slope()));
    }
    return StraightLine.roughLimit(slopes);
  }
}
