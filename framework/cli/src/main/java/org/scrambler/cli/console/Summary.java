package org.scrambler.cli.console;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.scrambler.core.config.Setup;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.core.results.Results;
import org.scrambler.core.run.Tally;
import org.scrambler.core.store.Manifest;

/** What a finished run prints: its rates beside the predicted ones, and what cannot be trusted. */
public final class Summary {
  /** A longer sweep is for the files to show. */
  private static final int MOST_POINTS = 50;

  private static final Set<String> STAGES = Set.of("r1", "r2", "crossover");

  private Summary() {}

  /** Prints the results, and returns the exit status that they deserve. */
  public static int print(Results all, Path folder, PrintWriter out, PrintWriter err) {
    List<Result> results = all.results();
    for (Result result : results.subList(0, Math.min(MOST_POINTS, results.size()))) {
      print(all.name(), result, out);
    }
    if (results.size() > MOST_POINTS) {
      out.println("... and " + (results.size() - MOST_POINTS) + " more points, in rates.csv");
    }
    if (!results.isEmpty()) {
      circuits(results.stream().map(Result::setup).toList()).forEach(out::println);
      out.println("Results are in " + folder);
    }
    warn(results, err);
    for (Results.Failure failure : all.failures()) {
      err.println("error: " + place(failure.swept()) + failure.cause());
    }
    if (!all.failures().isEmpty() && !results.isEmpty()) {
      err.println("error: the files lack the points above; the same command tries them again");
    }
    return all.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** Returns a line for each kind of circuits that is computed, with the points that have it. */
  public static List<String> circuits(List<Setup> setups) {
    Map<String, List<Setup>> kinds = new LinkedHashMap<>();
    for (Setup setup : setups) {
      setup
          .plan()
          .circuits()
          .ifPresent(
              kind ->
                  kinds.computeIfAbsent(kind.description(), text -> new ArrayList<>()).add(setup));
    }
    List<String> lines = new ArrayList<>();
    kinds.forEach(
        (description, points) -> {
          String others = points.size() > 1 ? " and " + count(points.size() - 1, "more point") : "";
          String where =
              points.size() == setups.size()
                  ? ""
                  : " at " + Manifest.label(points.get(0).swept()) + others;
          lines.add("circuits" + where + ": " + description);
        });
    return lines;
  }

  /** Prints why tasks failed, for a process that does only some, and returns its exit status. */
  public static int failures(Tally tally, PrintWriter err) {
    new TreeSet<>(tally.failed().values())
        .forEach(why -> err.println("error: a task failed: " + why));
    return tally.failed().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static void print(String name, Result result, PrintWriter out) {
    Setup setup = result.setup();
    int points = result.outcome().series().size();
    OptionalInt samples = setup.plan().samples();
    out.printf(
        Locale.ROOT,
        "%s: %d sites, %d steps%s, engine %s, %.1f s; %d of %d points resolved%n",
        setup.swept().isEmpty() ? name : Manifest.label(setup.swept()),
        setup.experiment().chain().sites(),
        setup.experiment().steps(),
        samples.orElse(1) > 1 ? ", " + samples.getAsInt() + " samples" : "",
        result.engine(),
        result.seconds(),
        points - result.unresolved(),
        points);
    if (!result.rates().isEmpty()) {
      int width =
          result.rates().stream().mapToInt(rate -> rate.quantity().length()).reduce(10, Math::max);
      String layout = "  %-" + width + "s %-24s %-10s %s";
      out.println(String.format(Locale.ROOT, layout, "", "fitted", "predicted", "window"));
      result.rates().forEach(rate -> out.println(row(layout, rate)));
    }
    out.println();
  }

  private static String row(String layout, Rate rate) {
    return String.format(
        Locale.ROOT,
        layout,
        rate.quantity(),
        rate.fit().map(fit -> measured(fit.value(), fit.uncertainty())).orElse("-"),
        rate.predicted().isPresent() ? digits(rate.predicted().getAsDouble(), 6) : "-",
        rate.fit()
            .filter(fit -> fit.to() > 0)
            .map(fit -> "t = " + fit.from() + " to " + fit.to() + remark(rate))
            .orElse(rate.note()));
  }

  /** The name of a stage says what was fitted; that of a front or a power does not. */
  private static String remark(Rate rate) {
    return STAGES.contains(rate.quantity()) || rate.note().isEmpty() ? "" : "; " + rate.note();
  }

  /** Returns a value to the second digit of its uncertainty, which is rounded up. */
  static String measured(double value, double uncertainty) {
    if (!Double.isFinite(value) || !Double.isFinite(uncertainty)) {
      return value + " +- " + uncertainty;
    }
    // Seven places, or six digits of a value as small as the last rate under a charge.
    double most =
        value == 0 ? 7 : Math.max(7, Math.min(16, 5 - Math.floor(Math.log10(Math.abs(value)))));
    int places = (int) Math.max(0, Math.min(most, 1 - Math.floor(Math.log10(uncertainty))));
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString()
        + " +- "
        + BigDecimal.valueOf(uncertainty).setScale(places, RoundingMode.UP).toPlainString();
  }

  private static String digits(double value, int count) {
    return Double.isFinite(value)
        ? new BigDecimal(value)
            .setScale(count + 1, RoundingMode.HALF_EVEN)
            .round(new MathContext(count))
            .stripTrailingZeros()
            .toPlainString()
        : String.valueOf(value);
  }

  /** A warning that many points of a sweep share is printed once. */
  private static void warn(List<Result> results, PrintWriter err) {
    Map<String, List<Result>> warnings = new LinkedHashMap<>();
    for (Result result : results) {
      for (String warning : new LinkedHashSet<>(result.outcome().warnings())) {
        warnings.computeIfAbsent(warning, text -> new ArrayList<>()).add(result);
      }
    }
    warnings.forEach(
        (warning, points) -> {
          String where =
              points.size() == 1
                  ? place(points.get(0).setup().swept())
                  : "at " + points.size() + " points of the sweep: ";
          err.println("warning: " + where + warning);
        });
    long unresolved = results.stream().mapToLong(Result::unresolved).sum();
    if (unresolved > 0) {
      err.printf(
          Locale.ROOT,
          "warning: %d of %d points are unresolved; series.csv marks them, and no fit uses them%n",
          unresolved,
          results.stream().mapToLong(result -> result.outcome().series().size()).sum());
    }
  }

  /** Returns a number with its noun. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String place(Map<String, Object> swept) {
    return swept.isEmpty() ? "" : Manifest.label(swept) + ": ";
  }
}
