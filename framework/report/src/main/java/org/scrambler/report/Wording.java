package org.scrambler.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Experiment;
import org.scrambler.core.config.Setup;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;

/** Numbers and experiments, as a reader sees them. */
public final class Wording {
  /** Digits beyond these are noise to a reader; the CSV files have them all. */
  private static final int MOST_DECIMALS = 6;

  /** A pasted matrix or a file's content is longer, and has no place in a title. */
  private static final int LONGEST_VALUE = 30;

  private Wording() {}

  /** Returns a value to the second digit of its uncertainty, which is rounded up. */
  public static String measured(double value, double uncertainty) {
    if (value == Math.rint(value) && uncertainty == Math.rint(uncertainty)) {
      return number(value) + " ± " + number(uncertainty);
    }
    int decimals =
        (int) Math.max(0, Math.min(MOST_DECIMALS, 1 - Math.floor(Math.log10(uncertainty))));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        + " ± "
        + BigDecimal.valueOf(uncertainty).setScale(decimals, RoundingMode.UP).toPlainString();
  }

  /** Returns a rate's fitted value, or a dash. */
  public static String fitted(Rate rate) {
    return rate.fit().map(fit -> measured(fit.value(), fit.uncertainty())).orElse("–");
  }

  /** Returns a rate's predicted value, or a dash. */
  public static String predicted(Rate rate) {
    return rate.predicted().isPresent() ? number(rate.predicted().getAsDouble()) : "–";
  }

  /** Returns a finite number to four digits, or a whole one in full. */
  public static String number(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : new BigDecimal(value, new MathContext(4))
            .stripTrailingZeros()
            .toString()
            .replace('E', 'e');
  }

  /** Returns a quantity's name with its subscript. */
  public static String symbol(String quantity) {
    return quantity.replace("r1", "r₁").replace("r2", "r₂");
  }

  /** Returns the values of swept keys, such as {@code az = 0.5, sites = 20}. */
  public static String swept(Map<String, Object> values) {
    return values.entrySet().stream()
        .map(entry -> shortKey(entry.getKey()) + " = " + value(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns a few words on an experiment, without those that a sweep changes. */
  static String experiment(List<Result> results) {
    List<String> words = new ArrayList<>();
    for (String key :
        List.of("observable", "ensemble", "noise", "dynamics", "geometry", "boundary")) {
      common(results, setup -> component(setup.config().get(key), key.matches("ensemble|noise")))
          .or(() -> common(results, setup -> component(setup.config().get(key), false)))
          .filter(word -> !word.isEmpty())
          .ifPresent(words::add);
    }
    common(results, setup -> size(setup.experiment())).ifPresent(words::add);
    return String.join(", ", words);
  }

  private static String size(Experiment experiment) {
    int sites = experiment.chain().sites();
    return experiment.schedule().isChain(sites) ? "L = " + sites : sites + " sites";
  }

  /** Returns the title that the user gave, if all points have the same. */
  static Optional<String> title(List<Result> results) {
    return common(results, setup -> Objects.toString(setup.config().get("title"), ""))
        .filter(title -> !title.isBlank());
  }

  /** Returns a full config, a key to a line. */
  static String config(Map<?, ?> config, String prefix) {
    StringBuilder text = new StringBuilder();
    config.forEach(
        (key, value) ->
            text.append(
                value instanceof Map<?, ?> part
                    ? config(part, prefix + key + ".")
                    : prefix + key + " = " + value + "\n"));
    return text.toString();
  }

  static String value(Object value) {
    return value instanceof Number number
        ? new BigDecimal(number.doubleValue(), new MathContext(6))
            .stripTrailingZeros()
            .toPlainString()
        : value instanceof Map<?, ?> ? component(value, true) : value.toString();
  }

  private static String shortKey(String key) {
    String bare = key.replaceFirst("\\.type$", "");
    return bare.substring(bare.lastIndexOf('.') + 1);
  }

  private static Optional<String> common(List<Result> results, Function<Setup, String> word) {
    List<String> words = results.stream().map(Result::setup).map(word).distinct().toList();
    return words.size() == 1 ? Optional.of(words.get(0)) : Optional.empty();
  }

  private static String component(@Nullable Object value, boolean withOptions) {
    if (!(value instanceof Map<?, ?> map)) {
      return Objects.toString(value, "");
    }
    String options =
        map.entrySet().stream()
            .filter(entry -> withOptions && !entry.getKey().equals("type"))
            .filter(entry -> !(entry.getValue() instanceof List<?>))
            .filter(
                entry ->
                    !(entry.getValue() instanceof String text && text.length() > LONGEST_VALUE))
            .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
            .collect(Collectors.joining(", "));
    // A user's own variable has no type.
    return (Objects.toString(map.get("type"), "") + (options.isEmpty() ? "" : " (" + options + ")"))
        .strip();
  }
}
