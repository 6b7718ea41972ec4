package org.scrambler.core.config.sweep;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Outline;
import org.scrambler.core.config.text.Remark;
import org.scrambler.core.config.text.Remarks;

/** The points of a config's sweep: every combination, the first key changing slowest. */
public final class Sweep {
  private final Config config;
  private final List<Assignment> overrides;
  private final Remarks remarks;
  private final List<Axis> axes = new ArrayList<>();
  private final int size;

  /**
   * Reads the sweep of a config, and records its problems.
   *
   * @param config with the overrides in it, and no substitutions made
   * @param entries the config's keys in their order
   * @param overrides what the command line fixes, which is then not swept
   */
  public Sweep(
      Config config, List<Outline.Entry> entries, List<Assignment> overrides, Remarks remarks) {
    this.config = config;
    this.overrides = overrides;
    this.remarks = remarks;
    ConfigValue all = Assignment.peek(config).root().get(CoreKeys.SWEEP);
    if (all != null) {
      collect(List.of(), all);
    }
    overrides.forEach(this::requireOneEarlierValue);
    axes.removeIf(axis -> overrides.stream().anyMatch(one -> one.sets(axis.path())));
    List<String> written = entries.stream().map(entry -> entry.path).toList();
    axes.sort(
        Comparator.comparingInt((Axis axis) -> written.indexOf(CoreKeys.SWEEP + "." + axis.key()))
            .thenComparing(Axis::key));
    requireDistinct();
    double points =
        axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    if (points > Limits.SWEEP_POINTS) {
      remarks.problems().add(axes.get(0).remark("sweep: " + Range.tooMany(points)));
    }
    size = points > Limits.SWEEP_POINTS ? 1 : (int) points;
  }

  /** Returns the number of points; without a sweep there is one, which assigns nothing. */
  public int size() {
    return size;
  }

  /** Returns a point's assignments, in which a value that uses another swept key follows it. */
  public List<Assignment> point(int index) {
    int[] digits = new int[axes.size()];
    for (int i = axes.size() - 1, rest = index; i >= 0; i--) {
      digits[i] = rest % axes.get(i).values().size();
      rest /= axes.get(i).values().size();
    }
    List<Assignment> point =
        IntStream.range(0, axes.size()).mapToObj(i -> axes.get(i).at(digits[i])).toList();
    if (axes.size() < 2 || config.root().withOnlyKey(CoreKeys.SWEEP).toConfig().isResolved()) {
      return point;
    }
    // Each round settles one more key of a chain of them, so only a cycle outlasts these.
    for (int round = 0; round <= axes.size(); round++) {
      List<Assignment> last = point;
      point =
          IntStream.range(0, axes.size())
              .mapToObj(i -> beside(axes.get(i), last).at(digits[i]))
              .toList();
      if (texts(point).equals(texts(last))) {
        return point;
      }
    }
    throw axes.get(0).remark("sweep: its keys use one another in a cycle").fatal();
  }

  /** Returns the config at a point. Substitutions are made last, so that they follow the sweep. */
  public ConfigObject configAt(List<Assignment> point) {
    return assigned(config.root().withoutKey(CoreKeys.SWEEP).toConfig(), point)
        .resolve(ConfigResolveOptions.noSystem())
        .root();
  }

  private Config assigned(Config base, List<Assignment> point) {
    Config result = base;
    // A whole component goes in before any one of its options.
    for (Assignment assignment :
        point.stream().sorted(Comparator.comparingInt(one -> one.path().size())).toList()) {
      result = assignment.applyTo(result);
      for (Assignment override : overrides) {
        if (override.key().startsWith(assignment.key() + ".")) {
          result = override.applyTo(result);
        }
      }
    }
    return result;
  }

  /** Returns an axis as it reads once the other keys have a point's values. */
  private Axis beside(Axis axis, List<Assignment> point) {
    List<Assignment> others = point.stream().filter(it -> !it.path().equals(axis.path())).toList();
    ConfigValue written =
        Assignment.find(
                Assignment.peek(assigned(config, others)).root(),
                Stream.concat(Stream.of(CoreKeys.SWEEP), axis.names().stream()).toList())
            .orElse(null);
    if (written != null && text(written).equals(text(axis.written()))) {
      return axis;
    }
    try {
      Axis followed = written == null ? null : Axis.of(axis.names(), written);
      if (followed != null && followed.values().size() == axis.values().size()) {
        return followed;
      }
    } catch (Refusal refusal) {
      throw axis.remark(refusal.key() + ": " + refusal.reason()).fatal();
    }
    throw axis.remark(
            "sweep."
                + axis.key()
                + ": the number of its values depends on a key that is swept too; sweep a factor,"
                + " and multiply outside the sweep")
        .fatal();
  }

  private static List<String> texts(List<Assignment> point) {
    return point.stream().map(assignment -> text(assignment.value())).toList();
  }

  /**
   * Values are compared as text, since one whose substitution is still open cannot be otherwise.
   */
  private static String text(ConfigValue value) {
    return value.render(ConfigRenderOptions.concise());
  }

  private void requireOneEarlierValue(Assignment override) {
    for (Axis axis : axes) {
      if (override.refersToItself() && Outline.overlap(axis.key(), override.key())) {
        String reason = "builds on the value of " + axis.key() + ", which is swept and has several";
        remarks.problems().add(Remark.at(override.value().origin(), reason));
      }
    }
  }

  private void requireDistinct() {
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      if (axes.subList(0, i).stream()
          .anyMatch(
              other -> Assignment.raised(other.path()).equals(Assignment.raised(axis.path())))) {
        remarks.problems().add(axis.remark("sweep: " + axis.key() + " is swept twice"));
      }
    }
  }

  private void collect(List<String> names, ConfigValue value) {
    String key = names.isEmpty() ? CoreKeys.SWEEP : CoreKeys.SWEEP + "." + String.join(".", names);
    try {
      if (value.valueType() == ConfigValueType.NULL) {
        return;
      }
      if (value instanceof ConfigObject object && (names.isEmpty() || !Range.isRange(object))) {
        object.forEach(
            (name, inner) ->
                collect(Stream.concat(names.stream(), Stream.of(name)).toList(), inner));
      } else if (names.isEmpty() || Outline.overlap(names.get(0), CoreKeys.SWEEP)) {
        throw new Refusal(
            key, "must hold other keys with their values, as in sweep { sites = [20, 40] }");
      } else {
        axes.add(Axis.of(names, value));
      }
    } catch (Refusal refusal) {
      remarks.problems().add(Remark.at(value.origin(), refusal.key() + ": " + refusal.reason()));
    } catch (ConfigException.NotResolved e) {
      String reason = key + ": substitutes a key that has no value outside the sweep";
      remarks.problems().add(Remark.at(value.origin(), reason));
    }
  }
}
