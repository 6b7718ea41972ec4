package org.scrambler.core;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.scrambler.api.Machine;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.results.NumberFiles;
import org.scrambler.core.results.Results;
import org.scrambler.core.run.Conditions;
import org.scrambler.core.run.Gathering;
import org.scrambler.core.run.Job;
import org.scrambler.core.run.Scheduler;
import org.scrambler.core.run.Watcher;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskStore;

/**
 * Runs experiments from Java. Nothing is printed: warnings, notes and failed points are in the
 * results. Interrupting the calling thread stops a run, with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Scrambler implements AutoCloseable {
  private final PluginHost host;

  private Scrambler(PluginHost host) {
    this.host = host;
  }

  /** Loads the built-in plugins and the user's own, to run on all cores and in the whole heap. */
  public static Scrambler open() {
    return open(Installation.machine());
  }

  /**
   * Loads the built-in plugins, the user's own, and those in further folders.
   *
   * @param machine the threads and the memory that each run may use
   * @throws InvalidInput if a folder is missing
   */
  public static Scrambler open(Machine machine, Path... plugins) {
    if (machine.threads() < 1) {
      throw new InvalidInput("a run needs at least one thread, not " + machine.threads());
    }
    Path home = Installation.home();
    if (!Files.isDirectory(home.resolve("plugins"))) {
      throw new InvalidInput(
          home + " has no plugins folder; set the property scrambler.home to Scrambler's folder");
    }
    for (Path folder : plugins) {
      if (!Files.isDirectory(folder)) {
        throw new InvalidInput(folder + " is no folder of plugins");
      }
    }
    List<Path> folders = Installation.pluginFolders(home, plugins);
    return new Scrambler(PluginHost.open(folders, machine));
  }

  /**
   * Runs a config file, and writes nothing.
   *
   * @param overrides each {@code KEY=VALUE}, as for {@code --set}
   * @throws InvalidInput with all of the config's problems, before any work
   */
  public Results run(Path config, String... overrides) {
    List<String> warnings = new CopyOnWriteArrayList<>(host.warnings());
    return with(warnings, compute(read(config, overrides), TaskStore.NONE, warnings));
  }

  /**
   * Runs what an output folder lacks of a config file, and writes its CSV files and {@code
   * run.json}.
   *
   * @param overrides each {@code KEY=VALUE}, as for {@code --set}
   * @throws InvalidInput with all of the config's problems, or if the folder holds something else
   */
  public Results runInto(Path folder, Path config, String... overrides) {
    Study study = read(config, overrides);
    List<String> warnings = new CopyOnWriteArrayList<>(host.warnings());
    OutputFolder output = OutputFolder.claim(folder, study, false, warnings::add);
    Results results = compute(study, output.tasks(), warnings);
    if (!results.results().isEmpty()) {
      output.publishNumbers(NumberFiles.of(results), results.failures().isEmpty());
    }
    return with(warnings, results);
  }

  /** Unloads the plugins. The numbers in results stay valid. */
  @Override
  public void close() {
    host.close();
  }

  private Study read(Path config, String... overrides) {
    return new StudyReader(host).read(config, List.of(overrides));
  }

  private Results compute(Study study, TaskStore store, List<String> warnings) {
    Watcher watcher =
        new Watcher() {
          @Override
          public void warn(String warning) {
            warnings.add(warning);
          }
        };
    Duration interval = Duration.ofSeconds(Conditions.CHECKPOINT_SECONDS);
    Conditions conditions = new Conditions(host.machine(), store, interval, watcher, host::explain);
    List<Job> jobs = Job.of(study);
    return Gathering.of(study, jobs, new Scheduler(conditions).run(jobs));
  }

  private Results with(List<String> warnings, Results results) {
    return new Results(
        results.name(),
        results.results(),
        results.failures(),
        Stream.concat(results.warnings().stream(), warnings.stream()).distinct().toList(),
        Stream.concat(host.notes().stream(), results.notes().stream()).toList());
  }
}
