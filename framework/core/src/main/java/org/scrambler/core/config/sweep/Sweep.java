package org.scrambler.core.config.sweep;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Nearest;
import org.scrambler.core.config.text.Outline;
import org.scrambler.core.config.text.Remark;
import org.scrambler.core.config.text.Remarks;

/** The points of a config's sweep: every combination, the first key changing slowest. */
public final class Sweep {
  private static final List<String> RANGE = List.of("from", "to", "step");

  /** How near a whole number of steps must come to a range's end to count as reaching it. */
  private static final double SLACK = 1e-9;

  private record Axis(List<String> path, List<ConfigValue> values, ConfigOrigin origin) {
    String key() {
      return String.join(".", path);
    }
  }

  private final Remarks remarks;
  private final List<Axis> axes = new ArrayList<>();

  private Sweep(Remarks remarks) {
    this.remarks = remarks;
  }

  /**
   * Returns the assignments of each point; without a sweep, one point that has none.
   *
   * @param entries the config's keys in their order
   * @param overrides what the command line fixes, which is then not swept
   */
  public static List<List<Assignment>> points(
      Config config, List<Outline.Entry> entries, List<Assignment> overrides, Remarks remarks) {
    Sweep sweep = new Sweep(remarks);
    ConfigValue all = Assignment.peek(config).root().get(CoreKeys.SWEEP);
    if (all != null) {
      sweep.collect(List.of(), all);
    }
    sweep.axes.removeIf(axis -> overrides.stream().anyMatch(one -> one.sets(axis.path())));
    entries.forEach(sweep::requireIndependent);
    List<String> written = entries.stream().map(entry -> entry.path).toList();
    sweep.axes.sort(
        Comparator.comparingInt((Axis axis) -> written.indexOf(CoreKeys.SWEEP + "." + axis.key()))
            .thenComparing(Axis::key));
    sweep.requireDistinct();
    return sweep.combinations();
  }

  /** The values of a sweep are fixed before it starts, so they cannot follow one another. */
  private void requireIndependent(Outline.Entry entry) {
    if (entry.path.startsWith(CoreKeys.SWEEP + ".")) {
      for (Axis axis : axes) {
        if (entry.targets.contains(axis.key())
            && !entry.path.equals(CoreKeys.SWEEP + "." + axis.key())) {
          remarks
              .problems()
              .add(
                  entry.remark(
                      entry.path
                          + " cannot use "
                          + axis.key()
                          + ", which is swept too; sweep a factor, and multiply outside the sweep"));
        }
      }
    }
  }

  private void requireDistinct() {
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      if (axes.subList(0, i).stream()
          .anyMatch(
              other -> Assignment.raised(other.path()).equals(Assignment.raised(axis.path())))) {
        remarks
            .problems()
            .add(Remark.at(axis.origin(), "sweep: " + axis.key() + " is swept twice"));
      }
    }
  }

  private List<List<Assignment>> combinations() {
    double size =
        axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    boolean tooLarge = size > Limits.SWEEP_POINTS;
    if (tooLarge) {
      remarks.problems().add(Remark.at(axes.get(0).origin(), "sweep: " + tooMany(size)));
    }
    List<List<Assignment>> points = List.of(List.of());
    for (Axis axis : axes) {
      List<List<Assignment>> longer = new ArrayList<>();
      for (List<Assignment> point : points) {
        for (ConfigValue value : tooLarge ? axis.values().subList(0, 1) : axis.values()) {
          longer.add(
              Stream.concat(point.stream(), Stream.of(new Assignment(axis.path(), value)))
                  .toList());
        }
      }
      points = longer;
    }
    return points;
  }

  private void collect(List<String> path, ConfigValue value) {
    String key = path.isEmpty() ? CoreKeys.SWEEP : CoreKeys.SWEEP + "." + String.join(".", path);
    try {
      if (value.valueType() == ConfigValueType.NULL) {
        return;
      }
      if (value instanceof ConfigObject object && (path.isEmpty() || !isRange(object))) {
        // JSON has only the quoted form of a dotted key.
        object.forEach(
            (name, inner) ->
                collect(
                    Stream.concat(path.stream(), Stream.of(name.split("\\.", -1))).toList(),
                    inner));
      } else if (path.isEmpty() || path.get(0).equals(CoreKeys.SWEEP)) {
        throw new Refusal(
            key, "must hold other keys with their values, as in sweep { sites = [20, 40] }");
      } else if (value instanceof ConfigObject range) {
        axes.add(new Axis(path, range(key, range), value.origin()));
      } else if (value instanceof ConfigList list && !list.isEmpty()) {
        axes.add(new Axis(path, list, value.origin()));
      } else {
        throw new Refusal(
            key,
            "must be a list of values or a range { from, to, step }, got " + Plain.show(value));
      }
    } catch (Refusal refusal) {
      remarks.problems().add(Remark.at(value.origin(), refusal.key() + ": " + refusal.reason()));
    } catch (ConfigException.NotResolved e) {
      remarks
          .problems()
          .add(
              Remark.at(
                  value.origin(), key + ": substitutes a key that has no value outside the sweep"));
    }
  }

  private static boolean isRange(ConfigObject object) {
    return RANGE.stream()
        .anyMatch(name -> object.containsKey(name) && !(object.get(name) instanceof ConfigList));
  }

  private static List<ConfigValue> range(String key, ConfigObject range) {
    for (String name : range.keySet()) {
      if (!RANGE.contains(name)) {
        throw new Refusal(
            key,
            "unknown key '"
                + name
                + "'"
                + Nearest.hint(name, RANGE)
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

  private static String tooMany(double points) {
    return String.format(Locale.ROOT, points < 1e15 ? "%.0f" : "%.1e", points)
        + " points, but the limit is "
        + Limits.SWEEP_POINTS;
  }
}
