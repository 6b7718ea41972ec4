package org.scrambler.report.modes;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scrambler.core.modes.study.GateResult;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Plot;

/**
 * A swept key as an axis. Values that are no numbers stand at 0, 1, 2 …
 *
 * @param key its path in the config
 * @param values each once; increasing, if they are numbers
 */
record SweptAxis(String key, List<Object> values) {
  static SweptAxis of(String key, List<GateResult> gates) {
    SweptAxis given =
        new SweptAxis(key, gates.stream().map(gate -> value(gate, key)).distinct().toList());
    return given.isNumeric()
        ? new SweptAxis(
            key,
            given.values.stream().sorted((a, b) -> Double.compare(number(a), number(b))).toList())
        : given;
  }

  boolean isNumeric() {
    return values.stream().allMatch(Number.class::isInstance);
  }

  Plot.Axis axis() {
    return new Plot.Axis(
        key,
        false,
        isNumeric()
            ? List.of()
            : values.stream()
                .map(value -> Wording.swept(Map.of("x", value)).substring("x = ".length()))
                .toList());
  }

  List<Double> places() {
    return IntStream.range(0, values.size())
        .mapToObj(i -> isNumeric() ? number(values.get(i)) : i)
        .toList();
  }

  int index(GateResult gate) {
    return values.indexOf(value(gate, key));
  }

  private static Object value(GateResult gate, String key) {
    return gate.setup().swept().getOrDefault(key, "");
  }

  private static double number(Object value) {
    return ((Number) value).doubleValue();
  }
}
