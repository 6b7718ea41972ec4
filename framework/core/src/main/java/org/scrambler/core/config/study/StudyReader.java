package org.scrambler.core.config.study;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.check.Assembly;
import org.scrambler.core.config.check.Keys;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.formula.Substitutions;
import org.scrambler.core.config.sweep.Sweep;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Remark;
import org.scrambler.core.config.text.Remarks;
import org.scrambler.core.config.text.Sources;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;

/** Reads a config file into checked experiments, or reports all of its problems together. */
public final class StudyReader {
  /** A sweep that has a problem is searched no further than this for others. */
  private static final int POINTS_OF_A_FAULTY_SWEEP = 100;

  private final PluginHost host;

  /** Makes a reader for configs that name the host's components. */
  public StudyReader(PluginHost host) {
    this.host = host;
  }

  /**
   * Returns all that a file asks for.
   *
   * @param overrides each {@code KEY=VALUE}, which replaces the file's value and any sweep of it
   * @throws InvalidInput with every problem, each with its file and line
   */
  public Study read(Path file, List<String> overrides) {
    Remarks remarks = new Remarks();
    List<Setup> setups = List.of();
    try {
      setups = setups(file, overrides, remarks);
    } catch (ConfigException e) {
      remarks.problems().add(Sources.remark(e, file.toString()));
    }
    remarks.requireNoProblems();
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return new Study(name, setups, Remarks.lines(remarks.warnings()));
  }

  private List<Setup> setups(Path file, List<String> overrides, Remarks remarks) {
    Sources sources = new Sources(remarks);
    Config config = sources.read(file);
    List<Assignment> assignments = overrides.stream().map(sources::override).toList();
    Substitutions substitutions = new Substitutions(sources.entries());
    substitutions.requireWithinLimits();
    for (Assignment assignment : assignments) {
      config = assignment.applyTo(config);
    }
    List<List<Assignment>> points = Sweep.points(config, sources.entries(), assignments, remarks);
    Set<String> variables = substitutions.variables();

    Map<Integer, Setup> setups = new TreeMap<>();
    Map<Remark, List<List<Assignment>>> problems = new LinkedHashMap<>();
    int tried = 0;
    for (;
        tried < points.size() && (problems.isEmpty() || tried < POINTS_OF_A_FAULTY_SWEEP);
        tried++) {
      // A range goes wrong at its ends, so the last point comes second.
      int index = tried == 0 ? 0 : tried == 1 ? points.size() - 1 : tried - 1;
      List<Assignment> point = points.get(index);
      Keys keys = new Keys(resolved(config, point, assignments), file.toString());
      Assembly assembly = new Assembly(host, keys);
      assembly.readTitle();
      assembly.setup(variables).ifPresent(setup -> setups.put(index, swept(setup, point, keys)));
      keys.problems()
          .forEach(
              problem -> problems.computeIfAbsent(problem, key -> new ArrayList<>()).add(point));
    }
    for (Map.Entry<Remark, List<List<Assignment>>> entry : problems.entrySet()) {
      remarks.problems().add(located(entry.getKey(), entry.getValue(), tried));
    }
    return problems.isEmpty() ? distinct(setups, points, remarks) : List.of();
  }

  private static List<Setup> distinct(
      Map<Integer, Setup> setups, List<List<Assignment>> points, Remarks remarks) {
    Map<Map<String, Object>, Setup> distinct = new LinkedHashMap<>();
    setups.forEach(
        (index, setup) -> {
          if (distinct.putIfAbsent(setup.config(), setup) != null) {
            List<Assignment> point = points.get(index);
            String text = "sweep: " + describe(point) + " repeats an earlier point, and runs once";
            remarks.warnings().add(Remark.at(point.get(0).value().origin(), text));
          }
        });
    return List.copyOf(distinct.values());
  }

  /** Substitutes last, so that {@code steps = 6 * ${sites}} follows a sweep of the sites. */
  private static ConfigObject resolved(
      Config base, List<Assignment> point, List<Assignment> overrides) {
    Config config = base.root().withoutKey(CoreKeys.SWEEP).toConfig();
    // A whole component goes in before any one of its options.
    for (Assignment assignment :
        point.stream().sorted(Comparator.comparingInt(one -> one.path().size())).toList()) {
      config = assignment.applyTo(config);
      for (Assignment override : overrides) {
        if (override.key().startsWith(assignment.key() + ".")) {
          config = override.applyTo(config);
        }
      }
    }
    return config.resolve(ConfigResolveOptions.noSystem()).root();
  }

  private static Setup swept(Setup setup, List<Assignment> point, Keys keys) {
    Map<String, Object> swept = new LinkedHashMap<>();
    for (Assignment assignment : point) {
      ConfigValue written = keys.find(assignment.path()).orElse(null);
      Object value =
          written == null ? "none" : canonical(setup.config(), assignment.path(), written);
      boolean nameOnly = value instanceof Map && !(written instanceof ConfigObject);
      swept.put(
          assignment.key(),
          nameOnly ? Objects.requireNonNull(((Map<?, ?>) value).get(CoreKeys.TYPE)) : value);
    }
    return new Setup(
        Collections.unmodifiableMap(swept),
        setup.config(),
        setup.plugins(),
        setup.digests(),
        setup.experiment(),
        setup.plan());
  }

  /** Returns a swept key's value as the canonical config has it; a user's variable is not there. */
  private static Object canonical(
      Map<String, Object> config, List<String> path, ConfigValue written) {
    for (Object top : List.of(config, config.getOrDefault(Kind.DYNAMICS.key(), Map.of()))) {
      Object value = top;
      for (String key : path) {
        value = value instanceof Map<?, ?> map ? map.get(key) : null;
      }
      if (value != null) {
        return value;
      }
    }
    try {
      return Plain.of(String.join(".", path), written);
    } catch (Refusal notPlain) {
      return Plain.show(written);
    }
  }

  /** Adds to a problem the point of the sweep that has it, unless all do. */
  private static Remark located(Remark problem, List<List<Assignment>> points, int tried) {
    if (points.size() == tried) {
      return problem;
    }
    String more = points.size() == 1 ? "" : " and other points of the sweep";
    return new Remark(
        problem.source(),
        problem.line(),
        problem.text() + " (at " + describe(points.get(0)) + more + ")");
  }

  private static String describe(List<Assignment> point) {
    return point.stream()
        .map(one -> one.key() + " = " + Plain.show(one.value()))
        .collect(Collectors.joining(", "));
  }
}
