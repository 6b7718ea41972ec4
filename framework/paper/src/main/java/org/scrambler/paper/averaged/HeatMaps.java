package org.scrambler.paper.averaged;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scrambler.api.Trajectory.Slice;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.RunPlots;
import org.scrambler.report.Wording;

/** The magnetization under the dominant histories, and the modes that it shows. */
public final class HeatMaps {
  private static final String EARLY = "heat-maps-early";
  private static final String LATE = "heat-maps-late-";
  private static final String COLOURS =
      " Red is + and blue is −. White is an even mix of histories, which differ in when the"
          + " background changes sign. Triangles mark V and W.";

  /** A magnon is at most this many spins against the background. */
  private static final int WIDTH = 3;

  public static final Part PART =
      new Part(
          "Domain walls and magnons",
          List.of(EARLY, LATE + "brickwork", LATE + "staircase"),
          HeatMaps::write);

  private HeatMaps() {}

  private static void write(Section section) {
    for (String geometry : PaperCircuit.GEOMETRIES) {
      List<PaperCircuit> circuits = PaperCircuit.of(geometry);
      section.figure(
          (geometry.equals("brickwork")
                  ? "The first stage in a brickwork. A domain wall runs along the light cone, and"
                      + " at the last moment sheds a magnon that reaches W. A ring has two walls."
                  : "The first stage in a staircase. One sweep carries the wall across the chain;"
                      + " a magnon then walks back to W, meeting one gate in each sweep.")
              + COLOURS,
          panels(
              geometry + "-early",
              section.runs(EARLY, run -> circuits.stream().anyMatch(one -> one.isThatOf(run)))),
          EARLY);
      double ringAz = geometry.equals("brickwork") ? 0.7 : 0.2;
      List<ExperimentResult> late =
          section.runs(LATE + geometry, run -> circuits.get(0).isThatOf(run) || run.az() == ringAz);
      section.figure(
          "The second stage in a "
              + geometry
              + ". Below az = 1/3 an open chain holds a wandering wall; above it, and on a ring,"
              + " a magnon bounces or circles."
              + COLOURS,
          panels(geometry + "-late", late),
          LATE + geometry);
    }
    section.claim(endsAtProbe(section.runs(EARLY)));
    section
        .run(EARLY, run -> PaperCircuit.ALL.get(0).isThatOf(run))
        .ifPresent(run -> wallThenMagnon(section, run));
    for (PaperCircuit circuit : PaperCircuit.ALL) {
      for (ExperimentResult run : section.runs(LATE + circuit.geometry(), circuit::isThatOf)) {
        section.claim(bulkMode(circuit, run));
      }
    }
  }

  private static List<Panel> panels(String name, List<ExperimentResult> runs) {
    List<Panel> panels = new ArrayList<>();
    for (ExperimentResult run : runs) {
      String title =
          "%s, %s, az = %s"
              .formatted(run.type("geometry"), run.type("boundary"), Wording.number(run.az()));
      RunPlots.heatMap(title, run.result())
          .ifPresent(map -> panels.add(new Panel(name + "-" + (panels.size() + 1), map)));
    }
    return panels;
  }

  private static Claim endsAtProbe(List<ExperimentResult> runs) {
    List<String> kets = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    for (ExperimentResult run : runs) {
      last(slices(run))
          .ifPresent(
              slice -> {
                String spins = spins(slice);
                kets.add(slice.onPath().ket());
                verdicts.add(
                    Verdict.of(
                        spins.charAt(probe(run)) == '+'
                            && spins.lastIndexOf('+') - spins.indexOf('+') < WIDTH));
              });
    }
    return new Claim(
        "The dominant state is a + magnon at W, in all four combinations",
        String.join(" ", kets),
        Verdict.all(verdicts));
  }

  /** The light cone from site 0 and the ray back from W meet at half of t + probe. */
  private static void wallThenMagnon(Section section, ExperimentResult run) {
    int arrival = run.steps() + probe(run);
    section.claim(
        most(
            "In the first stage of the open brickwork, a domain wall runs on the light cone",
            "the last − spin is within a site of τ",
            slices(run).stream().filter(slice -> slice.tau() < run.sites() - 2).toList(),
            slice -> Math.abs(lastMinus(slice) - slice.tau()) <= 1));
    section.claim(
        most(
            "A magnon leaves that wall for W at the speed of light",
            "the highest magnetization behind the wall is within a site of that ray",
            slices(run).stream().filter(slice -> 2 * slice.tau() > arrival + 4).toList(),
            slice -> Math.abs(peakBehindWall(slice) - (arrival - slice.tau())) <= 1));
  }

  private static Claim bulkMode(PaperCircuit circuit, ExperimentResult run) {
    boolean wall = !circuit.isRing() && run.az() < 1.0 / 3;
    return most(
        "%s, az = %s: the second stage is a %s"
            .formatted(circuit, Wording.number(run.az()), wall ? "domain wall" : "magnon"),
        wall
            ? "the dominant trajectory's two ends have opposite spins"
            : "the dominant trajectory has at most " + WIDTH + " spins against the rest",
        slices(run).stream()
            .filter(slice -> 4 * slice.tau() > run.steps() && 4 * slice.tau() < 3 * run.steps())
            .toList(),
        slice -> wall ? hasWall(spins(slice)) : minority(spins(slice)) <= WIDTH);
  }

  /** A claim agrees if it holds at three times in four, and differs if at fewer than half. */
  private static Claim most(
      String statement, String test, List<Slice> all, Predicate<Slice> holds) {
    long count = all.stream().filter(holds).count();
    return all.isEmpty()
        ? Claim.open(statement)
        : new Claim(
            statement,
            "%s at %d of %d times from τ = %d to %d"
                .formatted(
                    test, count, all.size(), all.get(0).tau(), all.get(all.size() - 1).tau()),
            4 * count >= 3L * all.size()
                ? Verdict.AGREES
                : 2 * count < all.size() ? Verdict.DIFFERS : Verdict.NOT_RESOLVED);
  }

  private static int lastMinus(Slice slice) {
    return IntStream.range(0, slice.magnetization().size())
        .filter(site -> slice.magnetization().get(site) < 0)
        .max()
        .orElse(-2);
  }

  private static int peakBehindWall(Slice slice) {
    return IntStream.range(0, lastMinus(slice))
        .boxed()
        .max(Comparator.comparingDouble(slice.magnetization()::get))
        .orElse(-2);
  }

  private static boolean hasWall(String spins) {
    return spins.charAt(0) != spins.charAt(spins.length() - 1);
  }

  private static long minority(String spins) {
    long plus = spins.chars().filter(spin -> spin == '+').count();
    return Math.min(plus, spins.length() - plus);
  }

  private static String spins(Slice slice) {
    String ket = slice.onPath().ket();
    return ket.substring(1, ket.length() - 1);
  }

  private static int probe(ExperimentResult run) {
    return (int) run.number("observable", "probe");
  }

  private static List<Slice> slices(ExperimentResult run) {
    return run.result().outcome().trajectory().map(path -> path.slices()).orElse(List.of());
  }

  private static Optional<Slice> last(List<Slice> slices) {
    return slices.stream().reduce((earlier, later) -> later);
  }
}
