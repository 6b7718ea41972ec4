package org.scrambler.cli.run;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.scrambler.cli.console.Summary;
import org.scrambler.core.slurm.Queue;
import org.scrambler.core.store.Manifest;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskFiles;
import org.scrambler.core.store.TaskKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scrambler status}: it loads no plugin and changes nothing. */
@Command(
    name = "status",
    description = "Shows which tasks of an output folder are done, running and failed.")
public final class StatusCommand implements Runnable {
  private static final int MOST_LINES = 10;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "DIR",
      description = "The output folder; a config NAME.conf stands for results/NAME.")
  private Path path = Path.of("");

  @Option(names = "--all", description = "Lists every task.")
  private boolean all;

  private enum State {
    DONE,
    RUNNING,
    QUEUED,
    FAILED,
    MISSING;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Standing(State state, String remark) {}

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    OutputFolder folder = OutputFolder.open(folder(), this::warn);
    Queue queue = queue(folder);
    Map<State, List<String>> tasks = tasks(folder, queue);
    int count = tasks.values().stream().mapToInt(List::size).sum();
    StringJoiner counts = new StringJoiner(", ");
    tasks.forEach((state, names) -> counts.add(names.size() + " " + state.word()));
    out.println(folder.manifest().name() + ": " + Summary.count(count, "task") + ": " + counts);
    tasks.forEach(
        (state, names) -> {
          int shown = all ? count : state == State.DONE || state == State.QUEUED ? 0 : MOST_LINES;
          names.stream()
              .limit(shown)
              .forEach(name -> out.printf("  %-8s %s%n", state.word(), name));
          if (shown > 0 && names.size() > shown) {
            out.printf("  %-8s %d more; --all lists them%n", state.word(), names.size() - shown);
          }
        });
    Optional<Queue.Place> gathering =
        queue.gathering().filter(place -> place.state() != Queue.State.ENDED);
    gathering.ifPresent(job -> out.println("Slurm job " + job.job() + " will write the results."));
    if (gathering.isEmpty() && queue.cluster().isPresent()) {
      out.println("No job will write the results; the run's command submits one.");
    }
    if (has(tasks, State.FAILED) || has(tasks, State.MISSING)) {
      out.println("The run's command does what has failed or is missing.");
    } else if (!has(tasks, State.RUNNING) && !has(tasks, State.QUEUED) && gathering.isEmpty()) {
      out.println(
          folder.isPublished()
              ? "Results are in " + folder.path()
              : "The results are not written yet; the run's command writes them.");
    }
  }

  private Path folder() {
    return Files.isRegularFile(path)
        ? RunCommand.defaultFolder(
            String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
        : path;
  }

  private Queue queue(OutputFolder folder) {
    try {
      return Queue.of(folder);
    } catch (UncheckedIOException e) {
      warn("tasks in Slurm's queue count as missing: " + e.getMessage());
      return Queue.EMPTY;
    }
  }

  private static Map<State, List<String>> tasks(OutputFolder folder, Queue queue) {
    Map<State, List<String>> tasks = new EnumMap<>(State.class);
    List.of(State.values()).forEach(state -> tasks.put(state, new ArrayList<>()));
    for (Manifest.Entry point : folder.manifest().entries()) {
      String label = point.label().isEmpty() ? "" : point.label() + ": ";
      point
          .tasks()
          .forEach(
              (name, key) -> {
                Standing standing = standing(key, folder.tasks(), queue);
                String remark = standing.remark().isEmpty() ? "" : " (" + standing.remark() + ")";
                tasks
                    .computeIfAbsent(standing.state(), state -> new ArrayList<>())
                    .add(label + name + remark);
              });
    }
    return tasks;
  }

  private static Standing standing(TaskKey key, TaskFiles files, Queue queue) {
    // Asked first, so that a task that ends meanwhile is never seen as missing.
    boolean leased = files.isRunning(key);
    if (files.finished(key).isPresent()) {
      return new Standing(State.DONE, "");
    }
    Optional<Queue.Place> place = queue.place(key);
    if (place.isPresent() && place.get().state() != Queue.State.ENDED) {
      boolean running = leased || place.get().state() != Queue.State.WAITING;
      return new Standing(
          running ? State.RUNNING : State.QUEUED,
          "Slurm job "
              + place.get().job()
              + (place.get().state() == Queue.State.ENDING ? " is ending" : ""));
    }
    if (leased) {
      return new Standing(State.RUNNING, "");
    }
    return files
        .failure(key)
        .or(() -> place.map(StatusCommand::lost))
        .map(cause -> new Standing(State.FAILED, cause))
        .orElse(new Standing(State.MISSING, files.hasCheckpoint(key) ? "has a checkpoint" : ""));
  }

  private static String lost(Queue.Place place) {
    return "Slurm job "
        + place.job()
        + " ended without it"
        + (Files.exists(place.log()) ? "; see " + place.log() : "");
  }

  private static boolean has(Map<State, List<String>> tasks, State state) {
    return !tasks.getOrDefault(state, List.of()).isEmpty();
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }
}
