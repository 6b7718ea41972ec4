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
import org.scrambler.core.store.Draft;
import org.scrambler.core.store.Json;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskKey;

/** Where the tasks of an output folder stand in Slurm's queue. */
public final class Queue {
  /** The queue of a folder that has no jobs. */
  public static final Queue EMPTY = new Queue(List.of(), Map.of());

  private final List<Entry> entries;
  private final Map<String, String> live;
  private final Map<TaskKey, Place> places = new HashMap<>();

  /** What has become of a job. */
  public enum State {
    WAITING,
    RUNNING,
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

  /** The ids of a submission's jobs; one that was not submitted is empty. */
  record Receipt(int format, String cluster, String array, String gather) {
    private static final String FILE = "jobs.json";

    Receipt {
      Objects.requireNonNull(cluster);
      Objects.requireNonNull(array);
      Objects.requireNonNull(gather);
    }

    void write(Path folder) {
      Draft.replace(folder.resolve(FILE), Json.file(this));
    }

    private Stream<String> ids() {
      return Stream.of(array, gather).filter(id -> !id.isEmpty());
    }
  }

  private record Entry(Path folder, Submission submission, Receipt receipt) {}

  private Queue(List<Entry> entries, Map<String, String> live) {
    this.entries = entries;
    this.live = live;
    for (Entry entry : entries) {
      List<List<Submission.Part>> elements = entry.submission().elements();
      for (int n = 0; n < elements.size(); n++) {
        String job = entry.receipt().array() + "_" + n;
        Place place = new Place(job, state(job), entry.folder().resolve("task-" + n + ".log"));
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
      Json.read(path.resolve(Receipt.FILE), Receipt.class, Submission.FORMAT)
          .flatMap(receipt -> Submission.find(path).map(all -> new Entry(path, all, receipt)))
          .ifPresent(entries::add);
    }
    Map<String, String> live = new HashMap<>();
    entries.stream()
        .map(Entry::receipt)
        .collect(
            Collectors.groupingBy(
                Receipt::cluster, Collectors.flatMapping(Receipt::ids, Collectors.toList())))
        .forEach((cluster, ids) -> live.putAll(new Cluster(cluster).live(ids)));
    return new Queue(entries, live);
  }

  /** Returns once the folder has no job left, asking Slurm less and less often. */
  public static void await(OutputFolder folder) {
    for (long pause = 1; !of(folder).live.isEmpty(); pause = Math.min(60, pause + 1)) {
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
        .map(
            entry -> {
              String job = entry.receipt().gather();
              return new Place(job, state(job), entry.folder().resolve("gather.log"));
            });
  }

  /** Returns whether a job that waits or runs has the task. */
  boolean holds(TaskKey key) {
    return place(key).filter(place -> place.state() != State.ENDED).isPresent();
  }

  /** Returns whether a job is yet to gather just these points. */
  boolean willGather(List<Submission.Frozen> points) {
    return gathering().filter(place -> place.state() != State.ENDED).isPresent()
        && text(last().orElseThrow().submission().points()).equals(text(points));
  }

  /** Returns the ids of the arrays and jobs that have not ended. */
  List<String> liveJobs() {
    return live.keySet().stream()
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
  static List<Integer> numbers(OutputFolder folder) {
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

  private State state(String job) {
    String state = live.get(job);
    return state == null ? State.ENDED : state.equals("RUNNING") ? State.RUNNING : State.WAITING;
  }
}
