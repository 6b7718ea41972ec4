package org.scrambler.core.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.run.Job;
import org.scrambler.core.store.Draft;
import org.scrambler.core.store.Json;
import org.scrambler.core.store.TaskKey;

/**
 * All that the jobs of one submission need. It holds each point's full config, so that the user may
 * edit or move the file while they wait.
 *
 * @param format the version of this record
 * @param name the study's name
 * @param warnings about its config
 * @param notes about its config; release 1.0.0 stored none
 * @param plugins the folders of plugins
 * @param threads the threads that the tasks were planned for
 * @param memory the bytes that they were planned for, by which an engine may have been chosen
 * @param interval the nanoseconds between checkpoints
 * @param points the points of the sweep
 * @param elements the tasks of each element of the array
 */
public record Submission(
    int format,
    String name,
    List<String> warnings,
    @Nullable List<String> notes,
    List<String> plugins,
    int threads,
    long memory,
    long interval,
    List<Frozen> points,
    List<List<Part>> elements) {
  static final int FORMAT = 1;
  private static final String FILE = "submission.json";

  /**
   * One point of the sweep.
   *
   * @param swept the values of its swept keys
   * @param config its full config
   * @param first the key of its first task, which changes with the revision of any plugin that it
   *     uses
   */
  public record Frozen(Map<String, Object> swept, Map<String, Object> config, TaskKey first) {
    static Frozen of(Setup setup) {
      return new Frozen(setup.swept(), setup.config(), TaskKey.of(setup).get(0));
    }
  }

  /**
   * One task.
   *
   * @param point the index of its point
   * @param key its name in the store
   */
  public record Part(int point, TaskKey key) {}

  /** Requires the parts that a damaged file may lack. */
  public Submission {
    Objects.requireNonNull(points);
    Objects.requireNonNull(elements);
  }

  /**
   * Reads the submission in a folder.
   *
   * @throws InvalidInput if it has none
   */
  public static Submission read(Path folder) {
    return find(folder)
        .orElseThrow(
            () -> new InvalidInput(folder.resolve(FILE) + " is missing or damaged; submit again"));
  }

  static Optional<Submission> find(Path folder) {
    return Json.read(folder.resolve(FILE), Submission.class, FORMAT);
  }

  void write(Path folder) {
    Draft.replace(folder.resolve(FILE), Json.file(this));
  }

  /** Returns the whole study. The folder is the submission's own. */
  public Study study(PluginHost host, Path folder) {
    return new Study(
        name,
        points.stream().map(point -> thaw(point, host, folder)).toList(),
        warnings,
        Objects.requireNonNullElse(notes, List.of()));
  }

  /** Returns the tasks of one element of the array. The folder is the submission's own. */
  public List<Job> jobs(int element, PluginHost host, Path folder) {
    if (element < 0 || element >= elements.size()) {
      throw new InvalidInput(folder + " has " + elements.size() + " elements, and no " + element);
    }
    Map<Integer, List<TaskKey>> byPoint = new TreeMap<>();
    for (Part part : elements.get(element)) {
      byPoint.computeIfAbsent(part.point(), point -> new ArrayList<>()).add(part.key());
    }
    List<Job> jobs = new ArrayList<>();
    byPoint.forEach(
        (point, keys) ->
            Job.of(point, thaw(points.get(point), host, folder)).stream()
                .filter(job -> keys.contains(job.key()))
                .forEach(jobs::add));
    return jobs;
  }

  /** Plans a point again. Its config passes through a file, as that is what the reader takes. */
  static Setup thaw(Frozen point, PluginHost host, Path folder) {
    Setup setup;
    try {
      Path file = Files.createTempFile(folder, "point", ".json");
      try {
        Files.writeString(file, Json.compact(point.config()));
        setup = new StudyReader(host).read(file, List.of()).setups().get(0);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw Draft.cannotWrite(folder, e);
    }
    if (!TaskKey.of(setup).get(0).equals(point.first())) {
      throw new InvalidInput(
          "a plugin has been revised since the jobs were submitted; submit them again");
    }
    return new Setup(
        point.swept(),
        setup.config(),
        setup.plugins(),
        setup.digests(),
        setup.experiment(),
        setup.plan());
  }
}
