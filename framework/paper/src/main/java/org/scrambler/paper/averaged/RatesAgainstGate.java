package org.scrambler.paper.averaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.LocalRate;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.RunPlots;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;

/** Both rates of the OTOC against az, the time between the stages, and the gap. */
public final class RatesAgainstGate {
  private static final String FIRST = "first-stage";
  private static final String SECOND = "second-stage";
  private static final String GAP = "gap";
  private static final double TABLE_AZ = 0.5;

  public static final Part PART =
      new Part("The two rates against az", List.of(FIRST, SECOND, GAP), RatesAgainstGate::write);

  private RatesAgainstGate() {}

  private static void write(Section section) {
    List<Panel> panels = new ArrayList<>();
    for (String geometry : PaperCircuit.GEOMETRIES) {
      List<Trace> traces = new ArrayList<>();
      for (PaperCircuit circuit : PaperCircuit.of(geometry)) {
        int colour = circuit.isRing() ? Palette.RED : Palette.BLUE;
        for (String quantity : List.of("r1", "r2")) {
          RateCurve curve = curve(section, circuit, quantity);
          traces.add(0, curve.curve("", quantity.equals("r1") ? Palette.GREY : colour));
          traces.add(curve.measured(colour));
          section.claim(curve.claim(circuit + ": " + circuit.formula(quantity)));
        }
      }
      panels.add(new Panel("rates-" + geometry, RateCurve.plot(geometry, traces)));
    }
    section.figure(
        "The OTOC's first rate (circles) and second rate (squares), with the claimed curves"
            + " dashed. On an open chain a domain wall caps r₂ at 1, which puts a kink at az = 1/3."
            + " Towards az = 1 the gate becomes a SWAP, and the decay is too slow to fit.",
        panels,
        FIRST,
        SECOND);
    section.claim(
        Claim.equal("The open chain's r₂ has its kink at az = 1/3", kink(section), 1.0 / 3));
    for (String geometry : PaperCircuit.GEOMETRIES) {
      section.page().paragraph("The rates of the " + geometry + ". Colours give the verdicts.");
      RateCurve.table(
          section.page(),
          PaperCircuit.of(geometry).stream()
              .flatMap(
                  circuit ->
                      List.of(curve(section, circuit, "r1"), curve(section, circuit, "r2"))
                          .stream())
              .toList());
    }
    crossovers(section);
    gaps(section);
  }

  private static RateCurve curve(Section section, PaperCircuit circuit, String quantity) {
    return new RateCurve(
        circuit.boundary(),
        section.runs(quantity.equals("r1") ? FIRST : SECOND, circuit::isThatOf),
        quantity,
        az -> circuit.rate(quantity, az));
  }

  /** Returns where the ring's rate, a magnon's, falls through the open chain's at az = 0. */
  private static Optional<Measured> kink(Section section) {
    List<PaperCircuit> circuits = PaperCircuit.of("brickwork");
    Optional<Measured> wall = curve(section, circuits.get(0), "r2").at(0);
    List<Dot> magnon = curve(section, circuits.get(1), "r2").measured(0).dots();
    for (int i = 1; wall.isPresent() && i < magnon.size(); i++) {
      Dot left = magnon.get(i - 1);
      Dot right = magnon.get(i);
      double level = wall.get().value();
      if (left.y() >= level && right.y() < level) {
        double slope = (left.y() - right.y()) / (right.x() - left.x());
        return Optional.of(
            new Measured(left.x() + (left.y() - level) / slope, left.error() / slope)
                .widened(wall.get().uncertainty() / slope));
      }
    }
    return Optional.empty();
  }

  private static void crossovers(Section section) {
    List<List<String>> rows = new ArrayList<>();
    for (PaperCircuit circuit : PaperCircuit.ALL) {
      Optional<ExperimentResult> run =
          section.run(SECOND, one -> circuit.isThatOf(one) && one.az() == TABLE_AZ);
      int lengths = circuit.isRing() ? 1 : 2;
      String claimed = circuit.isRing() ? "L" : "2L";
      Optional<Measured> kink =
          run.flatMap(one -> LocalRate.firstKink(one.series(), one.sites() / 2));
      section.claim(
          Claim.equal(
              circuit + ": the first stage ends at t = " + claimed + " (in units of L)",
              run.flatMap(one -> kink.map(time -> time.times(1.0 / one.sites()))),
              lengths));
      rows.add(
          List.of(
              circuit.toString(),
              Measured.text(curve(section, circuit, "r1").at(TABLE_AZ)),
              Wording.number(circuit.rate("r1", TABLE_AZ)),
              Measured.text(curve(section, circuit, "r2").at(TABLE_AZ)),
              Wording.number(circuit.rate("r2", TABLE_AZ)),
              Measured.text(kink),
              claimed + run.map(one -> " = " + lengths * one.sites()).orElse("")));
    }
    section
        .page()
        .paragraph(
            "The rates at az = 0.5, and the time at which the first stage ends: the first after L/2"
                + " at which the local rate jumps by a quarter, on the chain of r₂. A magnon that runs"
                + " against a staircase moves one site in each sweep, and so needs 2(L − 1) to go"
                + " round a ring.");
    section
        .page()
        .table(List.of("", "r₁", "claimed", "r₂", "claimed", "crossover", "claimed"), rows);
  }

  private static void gaps(Section section) {
    List<List<String>> rows = new ArrayList<>();
    List<Verdict> same = new ArrayList<>();
    List<Verdict> phantom = new ArrayList<>();
    List<String> ratios = new ArrayList<>();
    List<String> shares = new ArrayList<>();
    for (PaperCircuit circuit : PaperCircuit.ALL) {
      for (ExperimentResult run : section.runs(GAP, circuit::isThatOf)) {
        Optional<Measured> first = curve(section, circuit, "r1").at(run.az());
        Optional<Measured> late = Measured.ratio(run.fitted("r2"), run.fitted(GAP));
        same.add(Verdict.equal(late, 1));
        ratios.add(Measured.text(late));
        if (!circuit.isStaircaseRing()) {
          Optional<Measured> early = Measured.ratio(run.forLongChain(GAP), first);
          phantom.add(Verdict.above(early, 1));
          shares.add(Measured.text(early));
        }
        rows.add(
            List.of(
                circuit + ", L = " + run.sites(),
                Wording.number(run.az()),
                Measured.text(first),
                Measured.text(run.fitted("r2")),
                Measured.text(run.fitted(GAP))));
      }
    }
    section.claim(
        new Claim(
            "r₂ is the gap of the same chain's transfer matrix",
            "r₂ / gap: " + String.join(", ", ratios),
            Verdict.all(same)));
    section.claim(
        new Claim(
            "The first stage is slower than the gap allows, but for the staircase ring",
            "gap / r₁: " + String.join(", ", shares),
            Verdict.all(phantom)));
    section.figure(
        "The phantom eigenvalue. The dotted line falls as the transfer matrix's leading eigenvalue"
            + " does. The first stage is slower than any eigenvalue, and the second runs parallel.",
        section
            .run(GAP, run -> PaperCircuit.ALL.get(0).isThatOf(run) && run.az() == TABLE_AZ)
            .stream()
            .map(
                run ->
                    new Panel(
                        "gap",
                        RunPlots.relaxation(
                            PaperCircuit.ALL.get(0) + ", az = 0.5, L = " + run.sites(),
                            run.result())))
            .toList(),
        GAP);
    section.page().table(List.of("", "az", "r₁ of the long chain", "r₂", "gap"), rows);
  }
}
