package org.scrambler.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The pictures that compare the points of a sweep. */
public final class SweepPlots {
  /** More curves than this hide each other. */
  static final int MOST_CURVES = 16;

  private static final int MOST_GROUPS = 6;
  private static final Map<String, Style> MARKERS =
      Map.of("r1", Style.DOTS, "r2", Style.SQUARES, "gap", Style.TRIANGLES);

  private SweepPlots() {}

  /** Returns the deviations of the points, or of an even selection, on one pair of axes. */
  public static Plot curves(String title, List<Result> results) {
    return overlaid(
        title,
        Traces.DEVIATION,
        results,
        (result, colour) ->
            List.of(
                Traces.resolved(result, label(result), colour),
                Traces.unresolved(result, "", colour),
                Traces.noise(result, "", colour),
                Traces.floor(result, "", colour)));
  }

  /** Returns the normalized values likewise. */
  static Plot normalized(String title, List<Result> results) {
    return overlaid(
        title,
        Plot.Axis.linear("normalized value"),
        results,
        (result, colour) -> RunPlots.normalized(result, label(result), colour));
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
      String group = shown.get(g).getKey().isEmpty() ? "" : " (" + shown.get(g).getKey() + ")";
      for (int n = 0; n < quantities.size(); n++) {
        int colour =
            shown.size() == 1 ? Palette.of(n, quantities.size()) : Palette.of(g, shown.size());
        traces.addAll(rate(shown.get(g).getValue(), x, quantities.get(n), group, colour, numeric));
      }
    }
    return new Plot(
        groups.size() > shown.size()
            ? title + " (" + shown.size() + " of " + groups.size() + " groups)"
            : title,
        new Plot.Axis(
            key, logarithmic, numeric ? List.of() : values.stream().map(Wording::value).toList()),
        Plot.Axis.linear("rate"),
        traces,
        List.of());
  }

  private static List<Trace> rate(
      List<Result> results,
      ToDoubleFunction<Result> x,
      String quantity,
      String group,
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
    return List.of(
        new Trace(name + group, MARKERS.getOrDefault(quantity, Style.DOTS), colour, fitted),
        new Trace(
            "predicted " + name + group,
            joined && predicted.size() > 1 ? Style.DASHED : Style.HOLLOW,
            colour,
            // The gap's prediction is that of r2.
            quantity.equals("gap") ? List.of() : predicted));
  }

  private static Plot overlaid(
      String title,
      Plot.Axis y,
      List<Result> all,
      BiFunction<Result, Integer, List<Trace>> traces) {
    List<Result> results = some(all, MOST_CURVES);
    List<Experiment> experiments =
        results.stream().map(result -> result.setup().experiment()).toList();
    List<Integer> lengths =
        experiments.stream().map(experiment -> experiment.chain().sites()).distinct().toList();
    return new Plot(
        title,
        Traces.TIME,
        y,
        IntStream.range(0, results.size())
            .boxed()
            .flatMap(i -> traces.apply(results.get(i), Palette.of(i, results.size())).stream())
            .toList(),
        lengths.size() == 1
            ? Traces.multiples(
                lengths.get(0), experiments.stream().mapToInt(Experiment::steps).max().orElse(0))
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

  private static String label(Result result) {
    return Wording.swept(result.setup().swept());
  }

  private static Object value(Result result, String key) {
    return result.setup().swept().getOrDefault(key, "");
  }

  private static List<Object> values(List<Result> results, String key) {
    return results.stream().map(result -> value(result, key)).distinct().toList();
  }

  private static boolean isNumeric(List<Result> results, String key) {
    return values(results, key).stream().allMatch(Number.class::isInstance);
  }
}
