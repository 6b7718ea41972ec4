package org.scrambler.paper.averaged;

import java.util.ArrayList;
import java.util.List;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.RunPlots;
import org.scrambler.report.SweepPlots;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;

/** The cluster basis, the one-point function and the purity. */
public final class ClusterAndPurity {
  private static final String CLUSTER = "cluster-rates";
  private static final String MAPS = "heat-maps-cluster";
  private static final String PURITY = "purity";
  private static final String LONG_PURITY = "purity-first-stage";
  private static final String SLOWER = "min(1, r_mag)";

  public static final Part PART =
      new Part(
          "The cluster basis, and the purity",
          List.of(CLUSTER, MAPS, PURITY, LONG_PURITY),
          ClusterAndPurity::write);

  private ClusterAndPurity() {}

  private static void write(Section section) {
    List<RateCurve> curves = new ArrayList<>();
    List<Panel> panels = new ArrayList<>();
    for (String observable : List.of("one-point", "otoc")) {
      RateCurve curve =
          new RateCurve(
              observable,
              section.runs(CLUSTER, run -> run.type("observable").equals(observable)),
              "r2",
              PaperCircuit::slowerMode);
      curves.add(curve);
      section.claim(curve.claim(observable + ", cluster basis: r₂ = " + SLOWER));
      panels.add(
          new Panel(
              "cluster-" + observable,
              RateCurve.plot(
                  observable + ", cluster basis, open brickwork",
                  List.of(curve.curve(SLOWER, Palette.GREY), curve.measured(Palette.BLUE)))));
    }
    section.figure(
        "The second-stage rates of the squared one-point function and of the OTOC. Below az = 1/3"
            + " the operator becomes a random one, at rate 1; above, it stays a bound cluster.",
        panels,
        CLUSTER);
    heatMaps(section);
    curves.addAll(purity(section));
    section.page().paragraph("The rates of this part. Colours give the verdicts.");
    RateCurve.table(section.page(), curves);
  }

  private static void heatMaps(Section section) {
    List<Panel> panels = new ArrayList<>();
    for (ExperimentResult run : section.runs(MAPS)) {
      RunPlots.heatMap("cluster basis, az = " + Wording.number(run.az()), run.result())
          .ifPresent(map -> panels.add(new Panel("cluster-map-" + (panels.size() + 1), map)));
    }
    section.figure(
        "Empty (red) and occupied (blue) sites under the histories that make up the OTOC. These"
            + " have weights of both signs, which nearly cancel where the OTOC is small, so the"
            + " mean can lie far outside ±1; colours are clipped.",
        panels,
        MAPS);
  }

  private static List<RateCurve> purity(Section section) {
    RateCurve first = new RateCurve(PURITY, section.runs(LONG_PURITY), "r1", az -> 1);
    RateCurve second = new RateCurve(PURITY, section.runs(PURITY), "r2", PaperCircuit::slowerMode);
    section.claim(first.claim("purity: r₁ = 1"));
    section.claim(second.claim("purity: r₂ = " + SLOWER));
    section.figure(
        "The half-chain purity. Its first stage is a domain wall, whose rate creeps up to 1, and"
            + " the more slowly the nearer the gate is to a SWAP. Its second is the slower mode.",
        List.of(
            new Panel(
                "purity-relaxation",
                SweepPlots.curves(
                    "purity, open brickwork",
                    second.runs().stream().map(ExperimentResult::result).toList())),
            new Panel(
                "purity-rates",
                RateCurve.plot(
                    "purity, open brickwork",
                    List.of(
                        first.curve("1", Palette.RED),
                        second.curve(SLOWER, Palette.BLUE),
                        first.measured(Palette.RED),
                        second.measured(Palette.BLUE))))),
        PURITY,
        LONG_PURITY);
    return List.of(first, second);
  }
}
