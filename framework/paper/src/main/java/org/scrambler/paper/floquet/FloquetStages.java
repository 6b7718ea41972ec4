package org.scrambler.paper.floquet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scrambler.api.Point;
import org.scrambler.core.results.Result;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Traces;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;

/** Floquet circuits by random states, as in the paper, and by the exact trace. */
public final class FloquetStages {
  private static final String CLEAN = "floquet-clean";
  private static final String CLEAN_EXACT = "floquet-clean-exact";
  private static final String ANGLE = "floquet-random-angle";
  private static final String SITES = "floquet-random-sites";
  private static final String RANDOM_EXACT = "floquet-random-exact";
  private static final String FLOORS =
      " Solid lines are the sampling noise, and dashed level ones the circuit's own floor;"
          + " points within three times either are open circles.";

  public static final Part PART =
      new Part(
          "Floquet circuits",
          List.of(CLEAN, CLEAN_EXACT, ANGLE, SITES, RANDOM_EXACT),
          FloquetStages::write);

  private FloquetStages() {}

  private static void write(Section section) {
    clean(section);
    disordered(section);
  }

  private static void clean(Section section) {
    List<ExperimentResult> sampled = section.runs(CLEAN);
    List<ExperimentResult> exact = section.runs(CLEAN_EXACT);
    section.figure(
        "The clean circuit at φ = 0.6, from random states (left) and from the exact trace (right)."
            + " Dashed slopes are half the magnon rate of the light-cone channel."
            + FLOORS,
        List.of(
            new Panel("floquet-clean", plot("clean, random states", sampled, FloquetStages::gate)),
            new Panel(
                "floquet-clean-exact", plot("clean, exact trace", exact, FloquetStages::gate))),
        CLEAN,
        CLEAN_EXACT);
    for (ExperimentResult run : sampled) {
      rate(section, run, "r1", "r₁ is half the light-cone channel's magnon rate");
    }
    for (ExperimentResult run : sampled) {
      Optional<ExperimentResult> longest =
          exact.stream()
              .filter(one -> one.az() == run.az())
              .max(Comparator.comparingInt(ExperimentResult::sites));
      boolean claimed = run.az() >= 0.6;
      section.claim(
          secondStage(
              "Clean, az = %s: %s"
                  .formatted(
                      Wording.number(run.az()),
                      claimed ? "there is a second stage" : "relaxation ends with the first stage"),
              longest,
              claimed));
      if (claimed) {
        longest.ifPresent(one -> rate(section, one, "r2", "r₂ is that magnon rate"));
      } else {
        section.claim(hidden(run));
      }
    }
  }

  private static void disordered(Section section) {
    List<ExperimentResult> sampled = new ArrayList<>(section.runs(ANGLE));
    sampled.addAll(section.runs(SITES));
    List<ExperimentResult> exact = section.runs(RANDOM_EXACT);
    section.figure(
        "Means over random circuits at az = 0.5, with one angle for the whole chain or one for each"
            + " site, from one random state each (left) and from the exact trace (right). The noise"
            + " is mostly the spread between circuits."
            + FLOORS,
        List.of(
            new Panel(
                "floquet-random",
                plot("random angles, random states", sampled, FloquetStages::phi)),
            new Panel(
                "floquet-random-exact",
                plot("random angles, exact trace", exact, FloquetStages::phi))),
        ANGLE,
        SITES,
        RANDOM_EXACT);
    String slow = "One random angle relaxes more slowly than an angle for each site";
    if (sampled.size() == 2) {
      Measured one = end(sampled.get(0));
      Measured each = end(sampled.get(1));
      section.claim(
          new Claim(
              slow,
              "mean deviations over the last L steps: " + one + " and " + each,
              Verdict.above(Optional.of(one.widened(each.uncertainty())), Math.abs(each.value()))));
    } else {
      section.claim(Claim.open(slow));
    }
    section.claim(
        secondStage(
            "With an angle for each site there is a second stage",
            Stream.concat(sampled.stream(), exact.stream())
                .filter(run -> run.option("ensemble", "phi").equals("random-per-site"))
                .max(Comparator.comparingDouble(run -> share(run, Point::resolved))),
            true));
  }

  private static void rate(
      Section section, ExperimentResult run, String quantity, String statement) {
    String full = "Clean, " + gate(run) + ": " + statement;
    section.claim(
        run.predicted(quantity)
            .map(predicted -> Claim.equal(full, run.forLongChain(quantity), predicted))
            .orElse(Claim.open(full)));
  }

  /** A second stage stands above the noise from 2L to 4L, and falls there. */
  private static Claim secondStage(
      String statement, Optional<ExperimentResult> known, boolean claimed) {
    if (known.isEmpty()) {
      return Claim.open(statement);
    }
    ExperimentResult run = known.get();
    int sites = run.sites();
    double share = share(run, Point::resolved);
    Measured earlier = mean(run, 2 * sites, 3 * sites);
    Measured later = mean(run, 3 * sites, 4 * sites);
    boolean falls =
        Verdict.above(Optional.of(earlier.widened(later.uncertainty())), later.value())
            == Verdict.AGREES;
    return new Claim(
        statement,
        ("on %d sites, %d%% of the points from 2L to 4L are resolved; their mean is %s until 3L,"
                + " and %s after")
            .formatted(sites, Math.round(100 * share), earlier, later),
        // A stage that does not show may still lie under the noise.
        share >= 0.5 && falls ? Verdict.of(claimed) : Verdict.NOT_RESOLVED);
  }

  private static Claim hidden(ExperimentResult run) {
    double noise = StrictMath.pow(2, -run.sites() / 2.0);
    double share = share(run, point -> Math.abs(point.deviation().doubleValue()) < 3 * noise);
    return new Claim(
        "Clean, " + gate(run) + ": the noise of one random state would hide the second stage",
        "%d%% of the points from 2L to 4L lie within three times that noise, %s"
            .formatted(Math.round(100 * share), Wording.number(noise)),
        Verdict.of(share >= 0.5));
  }

  private static double share(ExperimentResult run, Predicate<Point> holds) {
    return run.between(2 * run.sites(), 4 * run.sites())
        .mapToInt(point -> holds.test(point) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static Measured end(ExperimentResult run) {
    return mean(run, run.steps() - run.sites(), run.steps());
  }

  /** The points of one run share their circuits and states, so their errors do not average out. */
  private static Measured mean(ExperimentResult run, int from, int to) {
    return new Measured(
        run.between(from, to).mapToDouble(p -> p.deviation().doubleValue()).average().orElse(0),
        run.between(from, to).mapToDouble(FloquetStages::noise).average().orElse(0));
  }

  private static double noise(Point point) {
    return StrictMath.hypot(point.error().doubleValue(), Traces.floorOf(point).doubleValue());
  }

  private static Plot plot(
      String title, List<ExperimentResult> runs, Function<ExperimentResult, String> label) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Result result = runs.get(i).result();
      int colour = Palette.of(i, runs.size());
      traces.add(Traces.resolved(result, label.apply(runs.get(i)), colour));
      traces.add(Traces.unresolved(result, "", colour));
      traces.add(Traces.noise(result, "", colour));
      traces.add(Traces.floor(result, "", colour));
      traces.add(Traces.predicted(result, "r1", colour).labelled(""));
    }
    boolean oneLength = runs.stream().map(ExperimentResult::sites).distinct().count() == 1;
    return new Plot(
        title,
        Traces.TIME,
        Traces.DEVIATION,
        traces,
        oneLength ? Traces.multiples(runs.get(0).sites(), runs.get(0).steps()) : List.of());
  }

  private static String gate(ExperimentResult run) {
    return "az = " + Wording.number(run.az()) + ", L = " + run.sites();
  }

  private static String phi(ExperimentResult run) {
    return "φ = " + run.option("ensemble", "phi") + ", L = " + run.sites();
  }
}
