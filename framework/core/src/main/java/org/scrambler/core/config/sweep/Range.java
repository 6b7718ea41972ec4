package org.scrambler.core.config.sweep;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Nearest;

/** The values of {@code { from, to, step }}. */
final class Range {
  private static final List<String> KEYS = List.of("from", "to", "step");

  /** How near a whole number of steps must come to a range's end to count as reaching it. */
  private static final double SLACK = 1e-9;

  private Range() {}

  static boolean isRange(ConfigObject object) {
    return KEYS.stream()
        .anyMatch(name -> object.containsKey(name) && !(object.get(name) instanceof ConfigList));
  }

  static List<ConfigValue> values(String key, ConfigObject range) {
    for (String name : range.keySet()) {
      if (!KEYS.contains(name)) {
        throw new Refusal(
            key,
            "unknown key '"
                + name
                + "'"
                + Nearest.hint(name, KEYS)
                + " A range has from, to and step");
      }
    }
    BigDecimal from = end(key, range, "from");
    BigDecimal to = end(key, range, "to");
    BigDecimal step = end(key, range, "step");
    double strides =
        step.signum() == 0
            ? -1
            : to.subtract(from).divide(step, MathContext.DECIMAL64).doubleValue();
    if (strides < 0) {
      throw new Refusal(key, "a step of " + step + " never leads from " + from + " to " + to);
    }
    double count = Math.floor(strides + SLACK) + 1;
    if (count > Limits.SWEEP_POINTS) {
      throw new Refusal(key, tooMany(count));
    }
    List<ConfigValue> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // In decimals, three steps of 0.05 are the 0.15 that a user would type.
      BigDecimal value =
          Math.abs(i - strides) < SLACK ? to : from.add(step.multiply(BigDecimal.valueOf(i)));
      Object number =
          value.scale() == 0 ? (Object) value.longValue() : (Object) value.doubleValue();
      values.add(ConfigValueFactory.fromAnyRef(number).withOrigin(range.origin()));
    }
    return values;
  }

  private static BigDecimal end(String key, ConfigObject range, String name) {
    ConfigValue value = range.get(name);
    if (value == null) {
      throw new Refusal(key, "a range needs from, to and step, and this has no " + name);
    }
    if (Plain.of(key + "." + name, value) instanceof Number number) {
      return new BigDecimal(number.toString());
    }
    throw new Refusal(key + "." + name, "must be a number, got " + Plain.show(value));
  }

  static String tooMany(double points) {
    return String.format(Locale.ROOT, points < 1e15 ? "%.0f" : "%.1e", points)
        + " points, but the limit is "
        + Limits.SWEEP_POINTS;
  }
}
