package org.scrambler.core.slurm;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.core.store.Json;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskKey;

/** Where the tasks of an output folder stand in Slurm's queue. */
public final class Queue {
  /** The queue of a folder that has no jobs. */
  public static final Queue EMPTY = new Queue(List.of());

  /** How often, a second apart, a submission looks again while jobs are ending. */
  private static final int LOOKS = 5;

  private final List<Entry> entries;
  private final Map<TaskKey, Place> places = new HashMap<>();

  /** What has become of a job. */
  public enum State {
    WAITING,
    RUNNING,
    /** Slurm's COMPLETING, which a job also shows when it has been requeued and will run again. */
    ENDING,
    ENDED
  }

  /**
   * The job that a task was last given to.
   *
   * @param job its id, as Slurm's commands take it
   * @param state what has become of it
   * @param log the file with its messages, once it has started
   */
  public record Place(String job, State state, Path log) {}

  /** A submission, and Slurm's word for the state of each of its jobs that is in the queue. */
  private record Entry(
      Path folder, Submission submission, Receipt receipt, Map<String, String> live) {
    Place place(String job, String log) {
      State state =
          switch (live.getOrDefault(job, "")) {
            case "" -> State.ENDED;
            case "RUNNING" -> State.RUNNING;
            case "COMPLETING" -> State.ENDING;
            default -> State.WAITING;
          };
      return new Place(job, state, folder.resolve(log));
    }

    Entry among(List<Cluster.Listed> jobs) {
      Receipt.Stamp stamp =
          Objects.requireNonNullElse(
              receipt.stamp(),
              new Receipt.Stamp(
                  "", submission.name(), "/slurm/" + folder.getFileName() + "/" + JobScript.FILE));
      Map<String, String> own = new HashMap<>();
      jobs.stream()
          .filter(job -> receipt.ids().contains(job.whole()) && stamp.isOn(job))
          .forEach(job -> own.put(job.id(), job.state()));
      return new Entry(folder, submission, receipt, own);
    }
  }

  private Queue(List<Entry> entries) {
    this.entries = entries;
    for (Entry entry : entries) {
      List<List<Submission.Part>> elements = entry.submission().elements();
      for (int n = 0; n < elements.size(); n++) {
        Place place = entry.place(entry.receipt().array() + "_" + n, "task-" + n + ".log");
        elements.get(n).forEach(part -> places.put(part.key(), place));
      }
    }
  }

  /**
   * Asks Slurm about the folder's jobs, if it has had any.
   *
   * @throws UncheckedIOException if Slurm does not answer
   */
  public static Queue of(OutputFolder folder) {
    List<Entry> entries = new ArrayList<>();
    for (int number : numbers(folder)) {
      Path path = root(folder).resolve(String.valueOf(number));
      Receipt.find(path)
          .flatMap(
              receipt -> Submission.find(path).map(all -> new Entry(path, all, receipt, Map.of())))
          .ifPresent(entries::add);
    }
    // Each cluster numbers its jobs by itself.
    Map<String, List<Cluster.Listed>> listed = new HashMap<>();
    entries.stream()
        .map(Entry::receipt)
        .collect(
            Collectors.groupingBy(
                Receipt::cluster,
                Collectors.flatMapping(receipt -> receipt.ids().stream(), Collectors.toList())))
        .forEach((cluster, ids) -> listed.put(cluster, new Cluster(cluster).withIds(ids)));
    return new Queue(
        entries.stream()
            .map(entry -> entry.among(listed.getOrDefault(entry.receipt().cluster(), List.of())))
            .toList());
  }

  /** Asks as {@link #of} does, but gives jobs that are ending a moment to show how they end. */
  static Queue settled(OutputFolder folder) {
    Queue queue = of(folder);
    for (int look = 0; look < LOOKS && queue.ending() > 0; look++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(1));
      queue = of(folder);
    }
    return queue;
  }

  /** Returns once the folder has no job left, asking Slurm less and less often. */
  public static void await(OutputFolder folder) {
    for (long pause = 1; of(folder).cluster().isPresent(); pause = Math.min(60, pause + 1)) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(pause));
    }
  }

  /** Returns the job that a task was last given to. */
  public Optional<Place> place(TaskKey key) {
    return Optional.ofNullable(places.get(key));
  }

  /** Returns the job of the last submission that writes the result files. */
  public Optional<Place> gathering() {
    return last()
        .filter(entry -> !entry.receipt().gather().isEmpty())
        .map(entry -> entry.place(entry.receipt().gather(), "gather.log"));
  }

  /** Returns whether a job that waits or runs has the task. */
  boolean holds(TaskKey key) {
    return place(key).filter(place -> place.state() != State.ENDED).isPresent();
  }

  /** Returns whether a job is yet to gather just these points. */
  boolean willGather(List<Submission.Frozen> points) {
    return gathering().filter(place -> place.state() == State.WAITING).isPresent()
        && text(last().orElseThrow().submission().points()).equals(text(points));
  }

  /** Returns the number of jobs that are ending. */
  int ending() {
    return (int)
        entries.stream()
            .flatMap(entry -> entry.live().values().stream())
            .filter("COMPLETING"::equals)
            .count();
  }

  /** Returns the cluster of the latest jobs that have not ended; the local one has no name. */
  public Optional<String> cluster() {
    return entries.stream()
        .filter(entry -> !entry.live().isEmpty())
        .map(entry -> entry.receipt().cluster())
        .reduce((earlier, later) -> later);
  }

  /** Returns the ids of the arrays and jobs on that cluster that have not ended. */
  List<String> liveJobs() {
    Optional<String> cluster = cluster();
    return entries.stream()
        .filter(entry -> cluster.equals(Optional.of(entry.receipt().cluster())))
        .flatMap(entry -> entry.live().keySet().stream())
        .map(id -> id.replaceFirst("_.*", ""))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the folder with one numbered folder for each submission. */
  static Path root(OutputFolder folder) {
    return folder.state().resolve("slurm");
  }

  /** Returns the numbers of the submissions, from the first. */
  private static List<Integer> numbers(OutputFolder folder) {
    try (Stream<Path> files = Files.list(root(folder))) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.matches("[0-9]{1,9}"))
          .map(Integer::valueOf)
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String text(List<Submission.Frozen> points) {
    return Json.canonical(
        points.stream().map(one -> List.of(one.swept(), one.config(), one.first().id())).toList());
  }

  private Optional<Entry> last() {
    return entries.stream().reduce((earlier, later) -> later);
  }
}
