package org.scrambler.core.config.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.scrambler.core.config.GateSetup;
import org.scrambler.core.config.GateStudy;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.check.Inspection;
import org.scrambler.core.config.study.Reading.Checked;
import org.scrambler.core.config.text.Remarks;
import org.scrambler.core.host.PluginHost;

/** Reads a config file into checked experiments, or reports all of its problems together. */
public final class StudyReader {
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
    Reading reading = new Reading(host, file);
    Remarks remarks = reading.remarks();
    Map<Map<String, Object>, Setup> distinct = new LinkedHashMap<>();
    for (Checked<Setup> point : reading.points(overrides, Inspection::experiment, Setup::config)) {
      Setup it = point.setup();
      Setup swept =
          new Setup(
              point.swept(), it.config(), it.plugins(), it.digests(), it.experiment(), it.plan());
      if (distinct.putIfAbsent(it.config(), swept) != null) {
        remarks.warnings().add(point.remark("repeats an earlier point, and runs once"));
      }
    }
    return new Study(
        reading.name(),
        List.copyOf(distinct.values()),
        Remarks.lines(remarks.warnings()),
        Remarks.lines(remarks.notes()));
  }

  /**
   * Returns the different gates that a file names. It needs only an ensemble, and no experiment
   * that it describes is planned.
   *
   * @param overrides as for {@link #read}
   * @throws InvalidInput likewise
   */
  public GateStudy readGates(Path file, List<String> overrides) {
    Reading reading = new Reading(host, file);
    List<Checked<GateSetup>> points =
        reading.points(overrides, Inspection::gates, GateSetup::config);
    Set<String> idle =
        points.get(0).swept().keySet().stream()
            .filter(key -> !changesGate(key, points))
            .collect(Collectors.toSet());
    Map<Map<String, Object>, GateSetup> distinct = new LinkedHashMap<>();
    for (Checked<GateSetup> point : points) {
      GateSetup it = point.setup();
      Map<String, Object> swept = new LinkedHashMap<>(point.swept());
      swept.keySet().removeAll(idle);
      distinct.putIfAbsent(
          it.config(),
          new GateSetup(
              Collections.unmodifiableMap(swept), it.config(), it.plugins(), it.q(), it.gates()));
    }
    return new GateStudy(
        reading.name(),
        List.copyOf(distinct.values()),
        Remarks.lines(reading.remarks().warnings()),
        Remarks.lines(reading.remarks().notes()));
  }

  /** Returns whether two points with different gates agree in all swept keys but this one. */
  private static boolean changesGate(String key, List<Checked<GateSetup>> points) {
    Map<Map<String, Object>, Map<String, Object>> gateOf = new HashMap<>();
    for (Checked<GateSetup> point : points) {
      Map<String, Object> others = new HashMap<>(point.swept());
      others.remove(key);
      Map<String, Object> gate = point.setup().config();
      if (!gateOf.computeIfAbsent(others, unseen -> gate).equals(gate)) {
        return true;
      }
    }
    return false;
  }
}
