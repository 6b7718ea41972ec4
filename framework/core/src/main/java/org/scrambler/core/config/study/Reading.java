package org.scrambler.core.config.study;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.scrambler.core.config.check.Inspection;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.formula.Substitutions;
import org.scrambler.core.config.sweep.Sweep;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Remark;
import org.scrambler.core.config.text.Remarks;
import org.scrambler.core.config.text.Sources;
import org.scrambler.core.host.PluginHost;

/** One reading of a config file, with every point of its sweep. */
final class Reading {
  /** A sweep that has a problem is searched no further than this for others. */
  private static final int POINTS_OF_A_FAULTY_SWEEP = 100;

  /** A point of the sweep, and what its check gave. */
  record Checked<T>(List<Assignment> point, Map<String, Object> swept, T setup) {
    /** Returns a remark on this point, at the line of its first value. */
    Remark remark(String text) {
      return Remark.at(point.get(0).value().origin(), "sweep: " + describe(point) + " " + text);
    }
  }

  private final PluginHost host;
  private final Path file;
  private final Remarks remarks = new Remarks();

  Reading(PluginHost host, Path file) {
    this.host = host;
    this.file = file;
  }

  String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  Remarks remarks() {
    return remarks;
  }

  /**
   * Returns every point in its order, or throws with every problem.
   *
   * @param check makes a point's setup
   * @param config gives a setup's checked config
   */
  <T> List<Checked<T>> points(
      List<String> overrides,
      Function<Inspection, Optional<T>> check,
      Function<T, Map<String, Object>> config) {
    List<Checked<T>> points = List.of();
    try {
      points = checkAll(overrides, check, config);
    } catch (ConfigException e) {
      remarks.problems().add(Sources.remark(e, file.toString()));
    }
    remarks.requireNoProblems();
    return points;
  }

  private <T> List<Checked<T>> checkAll(
      List<String> overrides,
      Function<Inspection, Optional<T>> check,
      Function<T, Map<String, Object>> configOf) {
    Sources sources = new Sources(remarks);
    Config config = sources.read(file);
    List<Assignment> assignments = overrides.stream().map(sources::override).toList();
    Substitutions substitutions = new Substitutions(sources.entries());
    substitutions.requireWithinLimits();
    for (Assignment assignment : assignments) {
      config = assignment.applyTo(config);
    }
    Sweep sweep = new Sweep(config, sources.entries(), assignments, remarks);
    Set<String> variables = substitutions.variables();

    Map<Integer, Checked<T>> checked = new TreeMap<>();
    Map<Integer, Remarks> found = new LinkedHashMap<>();
    boolean faulty = false;
    while (found.size()
        < (faulty ? Math.min(sweep.size(), POINTS_OF_A_FAULTY_SWEEP) : sweep.size())) {
      // A range goes wrong at its ends, so the last point comes second.
      int index = found.isEmpty() ? 0 : found.size() == 1 ? sweep.size() - 1 : found.size() - 1;
      List<Assignment> point = sweep.point(index);
      Inspection inspection =
          new Inspection(host, sweep.configAt(point), file.toString(), variables);
      check
          .apply(inspection)
          .map(
              setup -> new Checked<>(point, swept(point, inspection, configOf.apply(setup)), setup))
          .ifPresent(one -> checked.put(index, one));
      found.put(index, inspection.remarks());
      faulty |= !inspection.remarks().problems().isEmpty();
    }
    gather(found, sweep, Remarks::problems);
    gather(found, sweep, Remarks::warnings);
    gather(found, sweep, Remarks::notes);
    return List.copyOf(checked.values());
  }

  private static Map<String, Object> swept(
      List<Assignment> point, Inspection inspection, Map<String, Object> config) {
    Map<String, Object> swept = new LinkedHashMap<>();
    point.forEach(one -> swept.put(one.key(), inspection.label(one.path(), config)));
    return Collections.unmodifiableMap(swept);
  }

  /** Keeps each remark of one kind once, with the point that has it unless all do. */
  private void gather(
      Map<Integer, Remarks> found, Sweep sweep, Function<Remarks, Set<Remark>> kind) {
    Map<Remark, List<Integer>> places = new LinkedHashMap<>();
    found.forEach(
        (index, own) ->
            kind.apply(own)
                .forEach(it -> places.computeIfAbsent(it, key -> new ArrayList<>()).add(index)));
    places.forEach(
        (remark, indices) -> {
          if (kind.apply(remarks).size() > 2 * Remarks.MOST) {
            return;
          }
          String more = indices.size() == 1 ? "" : " and other points of the sweep";
          String at =
              indices.size() == found.size()
                  ? ""
                  : " (at " + describe(sweep.point(indices.get(0))) + more + ")";
          kind.apply(remarks).add(new Remark(remark.source(), remark.line(), remark.text() + at));
        });
  }

  private static String describe(List<Assignment> point) {
    return point.stream()
        .map(one -> one.key() + " = " + Plain.show(one.value()))
        .collect(Collectors.joining(", "));
  }
}
