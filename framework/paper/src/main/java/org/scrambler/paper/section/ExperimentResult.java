package org.scrambler.paper.section;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.api.Point;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.report.Traces;
import org.scrambler.report.Wording;

/** One experiment of a config, with the keys by which the paper tells experiments apart. */
public record ExperimentResult(Result result) {
  public int sites() {
    return result.setup().experiment().chain().sites();
  }

  public int steps() {
    return result.setup().experiment().steps();
  }

  public List<Point> series() {
    return result.outcome().series();
  }

  /** Returns the name of the component under that key of the config. */
  public String type(String key) {
    return String.valueOf(option(key, "type"));
  }

  public Object option(String key, String name) {
    Object part = result.setup().config().getOrDefault(key, "");
    Object value = part instanceof Map<?, ?> options ? options.get(name) : part;
    return value == null ? "" : value;
  }

  public double number(String key, String name) {
    return option(key, name) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Returns the gate in a few words: its couplings, or its name. */
  public String gate() {
    return type("ensemble").equals("xyz")
        ? Stream.of("ax", "ay", "az")
            .map(name -> Wording.number(number("ensemble", name)))
            .collect(Collectors.joining(", ", "(", ")"))
        : type("ensemble");
  }

  public double az() {
    return number("ensemble", "az");
  }

  public Optional<Measured> fitted(String quantity) {
    return Traces.rate(result, quantity)
        .flatMap(Rate::fit)
        .map(fit -> new Measured(fit.value(), fit.uncertainty()));
  }

  /** Returns what theory gives for a rate, if it does. */
  public Optional<Double> predicted(String quantity) {
    return Traces.rate(result, quantity)
        .flatMap(rate -> rate.predicted().stream().boxed().findAny());
  }

  /** Returns a rate as a measure of a long chain's: a late one has corrections of r/L. */
  public Optional<Measured> forLongChain(String quantity) {
    return fitted(quantity)
        .map(rate -> quantity.equals("r1") ? rate : rate.widened(rate.value() / sites()));
  }

  /** Returns the points after {@code from}, up to and with {@code to}. */
  public Stream<Point> between(int from, int to) {
    return series().stream().filter(point -> point.time() > from && point.time() <= to);
  }
}
