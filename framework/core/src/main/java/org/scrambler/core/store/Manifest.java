package org.scrambler.core.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.host.PluginJar;

/**
 * Which experiments an output folder is for.
 *
 * @param format the version of the folder's layout
 * @param name the study's name
 * @param entries one for each point of the sweep
 */
public record Manifest(int format, String name, List<Entry> entries) {
  static final int FORMAT = 1;

  /** Copies the entries. */
  public Manifest {
    entries = List.copyOf(entries);
  }

  /**
   * One experiment.
   *
   * @param label its swept keys and their values
   * @param config its full config without title, steps and samples, by dotted path
   * @param build a hash of its plugins
   * @param outside whether any of those is a user's
   * @param steps the last time
   * @param samples the number of random draws, or 0
   * @param tasks the key of each task, by the task's name
   */
  public record Entry(
      String label,
      Map<String, String> config,
      String build,
      boolean outside,
      int steps,
      int samples,
      Map<String, TaskKey> tasks) {
    /** Requires every part, which a damaged file may lack. */
    public Entry {
      Objects.requireNonNull(label);
      Objects.requireNonNull(config);
      Objects.requireNonNull(build);
      Objects.requireNonNull(tasks);
    }

    /**
     * A further key makes another experiment, as a built-in option that is new stays out of a
     * config while it has its default. Only a user's revised plugin may bring options that mean no
     * change.
     */
    private List<String> differences(Entry next) {
      boolean revised = next.outside && !build.equals(next.build);
      Stream<String> added =
          next.config.keySet().stream()
              .filter(key -> !config.containsKey(key))
              .filter(key -> !revised || key.endsWith(".type") || !key.contains("."));
      return Stream.concat(config.keySet().stream(), added)
          .filter(key -> !Objects.equals(config.get(key), next.config.get(key)))
          .toList();
    }
  }

  /** Returns the manifest of a study. */
  public static Manifest of(Study study) {
    List<Entry> entries = new ArrayList<>();
    for (Setup setup : study.setups()) {
      Map<String, TaskKey> tasks = new LinkedHashMap<>();
      Iterator<TaskKey> keys = TaskKey.of(setup).iterator();
      setup.plan().tasks().forEach(task -> tasks.put(task.name(), keys.next()));
      Map<String, String> config = new TreeMap<>();
      TaskKey.unsized(setup).forEach((key, value) -> flatten(key, value, config));
      entries.add(
          new Entry(
              label(setup.swept()),
              config,
              TaskKey.build(setup),
              !setup.digests().keySet().stream().allMatch(PluginJar::isBuiltInId),
              setup.experiment().steps(),
              setup.plan().samples().orElse(0),
              tasks));
    }
    return new Manifest(FORMAT, study.name(), entries);
  }

  /** Returns swept keys and their values as one line, which is empty without a sweep. */
  public static String label(Map<String, Object> swept) {
    StringJoiner label = new StringJoiner(", ");
    swept.forEach((key, value) -> label.add(key + " = " + Json.plain(value)));
    return label.toString();
  }

  /** Returns what of this a folder would lose to {@code next}; nothing if that only extends it. */
  Optional<String> lostTo(Manifest next) {
    Map<Map<String, String>, List<Entry>> byConfig = next.byConfig();
    for (Entry entry : entries) {
      List<Entry> alike = next.alike(entry, byConfig);
      if (alike.isEmpty()) {
        return Optional.of("a different experiment (" + difference(entry, next) + ")");
      }
      if (alike.stream().noneMatch(e -> e.steps >= entry.steps && e.samples >= entry.samples)) {
        boolean steps = alike.stream().allMatch(other -> other.steps < entry.steps);
        return Optional.of(
            "a larger run (" + (steps ? entry.steps + " steps)" : entry.samples + " samples)"));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether {@code next} has one of these experiments, but with other revisions of its
   * plugins.
   */
  boolean isRebuiltIn(Manifest next) {
    Map<Map<String, String>, List<Entry>> byConfig = next.byConfig();
    return entries.stream()
        .anyMatch(
            entry ->
                next.alike(entry, byConfig).stream()
                    .anyMatch(other -> !other.build.equals(entry.build)));
  }

  private Map<Map<String, String>, List<Entry>> byConfig() {
    return entries.stream().collect(Collectors.groupingBy(Entry::config));
  }

  /** Returns those of these entries that are the same experiment as an earlier one. */
  private List<Entry> alike(Entry earlier, Map<Map<String, String>, List<Entry>> byConfig) {
    List<Entry> equal = byConfig.get(earlier.config);
    return equal != null
        ? equal
        : entries.stream().filter(other -> earlier.differences(other).isEmpty()).toList();
  }

  private static String difference(Entry entry, Manifest next) {
    return next.entries.stream()
        .map(entry::differences)
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of())
        .stream()
        .limit(3)
        .map(key -> key + " = " + entry.config.getOrDefault(key, "none"))
        .collect(Collectors.joining(", ", "with ", ""));
  }

  private static void flatten(String path, Object value, Map<String, String> flat) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> flatten(path + "." + key, item, flat));
    } else {
      flat.put(path, Json.plain(value));
    }
  }
}
