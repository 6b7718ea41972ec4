package org.scrambler.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The pictures that compare the points of a sweep. */
public final class SweepPlots {
  /** The rows of {@code rates.csv} that are rates of a decay. */
  static final List<String> RATES = List.of("r1", "r2", "gap", "late-rate");

  private static final int MOST_GROUPS = 6;
  private static final Map<String, Style> MARKERS =
      Map.of(
          "r2",
          Style.SQUARES,
          "gap",
          Style.TRIANGLES,
          "late-rate",
          Style.DIAMONDS,
          "broadening",
          Style.SQUARES,
          "butterfly-diagonal",
          Style.DIAMONDS);

  private SweepPlots() {}

  /** Returns the deviations of the points, or of an even selection, on one pair of axes. */
  public static Plot curves(String title, List<Result> results) {
    Plot plot =
        overlaid(
            title,
            Traces.DEVIATION,
            results,
            look ->
                List.of(
                    look.trace(Traces.deviations(look.result())),
                    Traces.unresolved(look.result(), "", look.colour()),
                    Traces.noise(look.result(), "", look.colour()),
                    Traces.floor(look.result(), "", look.colour())));
    return explained(
        plot,
        List.of(
            Map.entry(Style.HOLLOW, "not resolved"),
            Map.entry(Style.LINE, "sampling noise"),
            Map.entry(Style.DASHED, "circuit's floor")));
  }

  /** Returns the local rates likewise. */
  static Plot localRates(String title, List<Result> results) {
    return overlaid(
        title,
        LocalRates.AXIS,
        results,
        look -> List.of(look.trace(LocalRates.dots(look.result()))));
  }

  /** Returns the values on log-log axes likewise, with the fitted power laws. */
  public static Plot powerLaws(String title, List<Result> results) {
    List<Trace> traces = new ArrayList<>();
    for (CurveLook look : CurveLook.of(results)) {
      traces.add(look.trace(PowerLaws.dots(look.result(), Point::resolved, Point::value)));
      traces.add(PowerLaws.fitted(look.result(), Palette.BLACK).labelled(""));
    }
    return explained(
        new Plot(title, PowerLaws.TIME, PowerLaws.VALUE, traces, List.of()),
        List.of(Map.entry(Style.LINE, "fitted power law")));
  }

  /** Returns the normalized values likewise. */
  static Plot normalized(String title, List<Result> results) {
    return explained(
        overlaid(
            title,
            Plot.Axis.linear("normalized value"),
            results,
            look ->
                List.of(
                    look.trace(RunPlots.normalized(look.result(), true)),
                    new Trace(
                        "",
                        Style.HOLLOW,
                        look.colour(),
                        RunPlots.normalized(look.result(), false)))),
        List.of(Map.entry(Style.HOLLOW, "not resolved")));
  }

  /** Adds one entry to the legend for each of those styles that the plot uses, in any colour. */
  private static Plot explained(Plot plot, List<Map.Entry<Style, String>> meanings) {
    List<Trace> traces = new ArrayList<>(plot.traces());
    for (Map.Entry<Style, String> meaning : meanings) {
      if (traces.stream().anyMatch(it -> it.style() == meaning.getKey() && !it.dots().isEmpty())) {
        traces.add(key(meaning.getValue(), meaning.getKey(), Palette.BLACK));
      }
    }
    return new Plot(plot.title(), plot.x(), plot.y(), traces, plot.rules());
  }

  /** Returns an entry of the legend that draws nothing. */
  private static Trace key(String label, Style style, int colour) {
    return new Trace(label, style, colour, List.of(new Dot(0, Double.NaN)));
  }

  /** Returns the keys to plot rates against: the numeric ones that vary, or else the first. */
  static List<String> keys(List<Result> results) {
    List<String> varying =
        results.get(0).setup().swept().keySet().stream()
            .filter(key -> values(results, key).size() > 1)
            .toList();
    List<String> numeric = varying.stream().filter(key -> isNumeric(results, key)).toList();
    return numeric.isEmpty() ? varying.stream().limit(1).toList() : numeric;
  }

  /** Returns rates and their predictions against a swept key, apart for each value of the rest. */
  public static Plot rates(
      String title, List<Result> results, String key, List<String> quantities) {
    List<Object> values = values(results, key);
    boolean numeric = isNumeric(results, key);
    boolean logarithmic = numeric && spansDecades(values);
    ToDoubleFunction<Result> x =
        result ->
            numeric && value(result, key) instanceof Number number
                ? (logarithmic ? Math.log10(number.doubleValue()) : number.doubleValue())
                : values.indexOf(value(result, key));
    Map<String, List<Result>> groups = new LinkedHashMap<>();
    for (Result result : results.stream().sorted(Comparator.comparingDouble(x)).toList()) {
      Map<String, Object> rest = new LinkedHashMap<>(result.setup().swept());
      rest.remove(key);
      groups.computeIfAbsent(Wording.swept(rest), name -> new ArrayList<>()).add(result);
    }
    List<Map.Entry<String, List<Result>>> shown = some(List.copyOf(groups.entrySet()), MOST_GROUPS);
    List<Trace> traces = new ArrayList<>();
    for (int g = 0; g < shown.size(); g++) {
      for (int n = 0; n < quantities.size(); n++) {
        int colour =
            shown.size() == 1 ? Palette.of(n, quantities.size()) : Palette.of(g, shown.size());
        traces.addAll(rate(shown.get(g).getValue(), x, quantities.get(n), colour, numeric));
      }
    }
    return new Plot(
        groups.size() > shown.size()
            ? title + " (" + shown.size() + " of " + groups.size() + " groups)"
            : title,
        new Plot.Axis(
            key, logarithmic, numeric ? List.of() : values.stream().map(Wording::value).toList()),
        Plot.Axis.linear(RATES.containsAll(quantities) ? "rate" : String.join(", ", quantities)),
        shown.size() == 1 ? traces : keyed(traces, shown.stream().map(Map.Entry::getKey).toList()),
        List.of());
  }

  /** Names each style and each group's colour once, in place of all their combinations. */
  private static List<Trace> keyed(List<Trace> traces, List<String> groups) {
    List<Trace> keyed = new ArrayList<>(traces.stream().map(it -> it.labelled("")).toList());
    for (int g = 0; g < groups.size(); g++) {
      keyed.add(key(groups.get(g), Style.LINE, Palette.of(g, groups.size())));
    }
    traces.stream()
        .filter(trace -> !trace.dots().isEmpty())
        .map(trace -> key(trace.label(), trace.style(), Palette.BLACK))
        .distinct()
        .forEach(keyed::add);
    return keyed;
  }

  private static List<Trace> rate(
      List<Result> results,
      ToDoubleFunction<Result> x,
      String quantity,
      int colour,
      boolean joined) {
    List<Dot> fitted = new ArrayList<>();
    List<Dot> predicted = new ArrayList<>();
    for (Result result : results) {
      double at = x.applyAsDouble(result);
      Traces.rate(result, quantity)
          .ifPresent(
              rate -> {
                rate.fit()
                    .ifPresent(fit -> fitted.add(new Dot(at, fit.value(), fit.uncertainty())));
                rate.predicted().ifPresent(value -> predicted.add(new Dot(at, value)));
              });
    }
    String name = Wording.symbol(quantity);
    Style marker = MARKERS.getOrDefault(quantity, Style.DOTS);
    return List.of(
        new Trace(name, marker, colour, fitted),
        new Trace(
            "predicted " + name,
            joined && predicted.size() > 1
                ? (marker == Style.DOTS ? Style.DASHED : Style.DASH_DOTTED)
                : Style.HOLLOW,
            colour,
            // The gap's prediction is that of r2.
            quantity.equals("gap") ? List.of() : predicted));
  }

  private static Plot overlaid(
      String title, Plot.Axis y, List<Result> all, Function<CurveLook, List<Trace>> traces) {
    List<CurveLook> looks = CurveLook.of(all);
    List<Experiment> experiments =
        looks.stream().map(look -> look.result().setup().experiment()).toList();
    List<Integer> lengths =
        experiments.stream().map(experiment -> experiment.chain().sites()).distinct().toList();
    return new Plot(
        title,
        Traces.TIME,
        y,
        looks.stream().flatMap(look -> traces.apply(look).stream()).toList(),
        lengths.size() == 1
            ? Traces.multiples(
                experiments.get(0),
                experiments.stream().mapToInt(Experiment::steps).max().orElse(0))
            : List.of());
  }

  /** Returns whether positive numbers are spread as 0.001, 0.01, 0.1 are, and not as a range. */
  private static boolean spansDecades(List<Object> values) {
    double[] sorted =
        values.stream().mapToDouble(value -> ((Number) value).doubleValue()).sorted().toArray();
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    return least > 0 && most >= 50 * least && sorted[sorted.length / 2] < most / 4;
  }

  /** Returns all, or an even selection of that many. */
  static <T> List<T> some(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)))
            .toList();
  }

  private static Object value(Result result, String key) {
    return result.setup().swept().getOrDefault(key, "");
  }

  static List<Object> values(List<Result> results, String key) {
    return results.stream().map(result -> value(result, key)).distinct().toList();
  }

  private static boolean isNumeric(List<Result> results, String key) {
    return values(results, key).stream().allMatch(Number.class::isInstance);
  }
}
