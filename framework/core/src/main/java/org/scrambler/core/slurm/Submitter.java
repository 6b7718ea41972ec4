package org.scrambler.core.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.run.Job;
import org.scrambler.core.run.Tally;
import org.scrambler.core.store.Draft;
import org.scrambler.core.store.Lease;
import org.scrambler.core.store.OutputFolder;

/**
 * Submits what an output folder lacks as one job array, and a job that then writes its files.
 *
 * @param host the plugins, and the machine that the tasks were planned for
 * @param plugins the folders that those came from
 * @param options the user's own
 * @param mostElements the user's limit on the size of the array
 * @param interval the time between checkpoints
 */
public record Submitter(
    PluginHost host,
    List<Path> plugins,
    SbatchOptions options,
    int mostElements,
    Duration interval) {
  /** The bytes that plots take, and those of one point of a task's series until it is gathered. */
  private static final long PLOT_BYTES = 384L << 20;

  private static final long POINT_BYTES = 1024;

  /** The bytes of one value of a profile in a task's outcome, and while it is written and drawn. */
  private static final long VALUE_BYTES = 48;

  private static final long WRITTEN_VALUE_BYTES = 320;

  /**
   * What was done.
   *
   * @param done the tasks that had an outcome
   * @param queued those that earlier jobs still have
   * @param ending how many of those jobs are ending, and may or may not run again
   * @param submitted those that were submitted now
   * @param array the id of their array, or nothing
   * @param gather the id of the job that writes the files; nothing if no task is missing
   */
  public record Report(
      int done, int queued, int ending, int submitted, String array, String gather) {}

  /**
   * Submits the tasks that are neither done nor in the queue.
   *
   * @throws UncheckedIOException if Slurm does not answer, or refuses a job
   */
  public Report submit(Study study, OutputFolder folder) {
    if (folder.path().toAbsolutePath().toString().contains("\\")) {
      throw new InvalidInput(
          folder.path() + ": Slurm can write no log under a path with a backslash");
    }
    List<Job> jobs = Job.of(study);
    try (Lease lock = Lease.await(made(Queue.root(folder)).resolve("lock"))) {
      // In this order, so that a task that ends meanwhile is in one or the other.
      Queue queue = Queue.settled(folder);
      List<Job> missing = Tally.stored(jobs, folder.tasks()).missing(jobs);
      List<Job> fresh = missing.stream().filter(job -> !queue.holds(job.key())).toList();
      int done = jobs.size() - missing.size();
      int queued = missing.size() - fresh.size();
      List<Submission.Frozen> points = study.setups().stream().map(Submission.Frozen::of).toList();
      if (missing.isEmpty()) {
        return new Report(done, 0, 0, 0, "", "");
      }
      if (fresh.isEmpty() && queue.willGather(points)) {
        return new Report(
            done, queued, queue.ending(), 0, "", queue.gathering().orElseThrow().job());
      }
      List<String> clusters = clusters(queue);
      List<Cluster> candidates = Cluster.named(clusters);
      int most = candidates.stream().mapToInt(Cluster::arrayLimit).reduce(mostElements, Math::min);
      List<List<Submission.Part>> elements = deal(fresh, most);
      boolean sized =
          !options.setsMemory() && candidates.stream().allMatch(Cluster::declaresMemory);
      Path path = prepare(study, folder, points, elements);
      Receipt.Stamp stamp =
          Receipt.Stamp.of(options.name().orElse(study.name()), path.resolve(JobScript.FILE));
      List<String> after = new ArrayList<>(queue.liveJobs());
      String array = "";
      if (!fresh.isEmpty()) {
        Cluster.Accepted job =
            send(clusters, array(study, path, fresh, elements.size(), sized), stamp, array);
        array = job.id();
        after.add(array);
        clusters = only(job.cluster());
        new Receipt(Submission.FORMAT, job.cluster(), array, "", stamp).write(path);
      }
      Cluster.Accepted gather;
      try {
        gather = send(clusters, gathering(study, path, jobs, after, sized), stamp, array);
      } catch (UncheckedIOException e) {
        throw Cluster.failure(
            "the tasks are in the queue as Slurm job "
                + String.join(", ", after)
                + ", but the job that would write the results is not; give the same command again"
                + " for that, now or when they are done. "
                + e.getMessage());
      }
      new Receipt(Submission.FORMAT, gather.cluster(), array, gather.id(), stamp).write(path);
      return new Report(done, queued, queue.ending(), fresh.size(), array, gather.id());
    }
  }

  /** A job can wait only for jobs of its own cluster, so a folder's jobs stay together. */
  private List<String> clusters(Queue queue) {
    List<String> asked = options.clusters();
    if (queue.cluster().isEmpty()) {
      return asked;
    }
    String busy = queue.cluster().get();
    if (!asked.isEmpty() && !asked.contains("all")) {
      String name = busy.isEmpty() ? new Cluster(busy).ownName() : busy;
      if (!asked.contains(name)) {
        throw new InvalidInput(
            "this folder has jobs on the cluster "
                + name
                + " ("
                + String.join(", ", queue.liveJobs())
                + "); submit there, or wait until they have ended");
      }
    }
    return only(busy);
  }

  private static List<String> only(String cluster) {
    return cluster.isEmpty() ? List.of() : List.of(cluster);
  }

  /**
   * Submits a job. If sbatch names none, as after a time-out, the queue may have it all the same.
   *
   * @param known the id of a job with the same stamp that is not meant
   */
  private static Cluster.Accepted send(
      List<String> clusters, List<String> arguments, Receipt.Stamp stamp, String known) {
    return Cluster.submit(
        clusters,
        arguments,
        () ->
            Cluster.named(clusters).stream()
                .flatMap(
                    cluster ->
                        cluster.ownedBy(stamp.owner()).stream()
                            .filter(job -> job.script().startsWith(stamp.script()))
                            .filter(job -> !job.whole().equals(known))
                            .map(job -> new Cluster.Accepted(job.whole(), cluster.name())))
                .findFirst());
  }

  /** Deals tasks out to at most that many elements, each to the one with the least work yet. */
  static List<List<Submission.Part>> deal(List<Job> jobs, int most) {
    int count = Math.min(jobs.size(), most);
    double[] work = new double[count];
    List<List<Submission.Part>> elements = new ArrayList<>();
    PriorityQueue<Integer> lightest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(n -> work[n]).thenComparing(n -> n));
    IntStream.range(0, count).forEach(lightest::add);
    IntStream.range(0, count).forEach(n -> elements.add(new ArrayList<>()));
    for (Job job :
        jobs.stream().sorted(Comparator.comparingDouble(one -> -one.weight())).toList()) {
      int element = lightest.remove();
      elements.get(element).add(new Submission.Part(job.point(), job.key()));
      work[element] += job.weight();
      lightest.add(element);
    }
    return elements;
  }

  private Path prepare(
      Study study,
      OutputFolder folder,
      List<Submission.Frozen> points,
      List<List<Submission.Part>> elements) {
    Path path = Draft.numberedFolder(Queue.root(folder).toAbsolutePath());
    // A config that the jobs could not read back should fail here, not after hours in the queue.
    Submission.thaw(points.get(0), host, path);
    new Submission(
            Submission.FORMAT,
            study.name(),
            study.warnings(),
            study.notes(),
            plugins.stream().map(Path::toString).toList(),
            host.machine().threads(),
            host.machine().memory(),
            interval.toNanos(),
            points,
            elements)
        .write(path);
    JobScript.write(folder.path(), path);
    return path;
  }

  private List<String> array(Study study, Path path, List<Job> jobs, int elements, boolean sized) {
    List<String> arguments = common(study.name(), path, "task-%a.log", host.machine().threads());
    if (sized) {
      long largest = jobs.stream().mapToLong(job -> job.task().memory()).max().orElse(0);
      // An estimate may fall short, and the outcomes stay in memory until the element ends.
      long bytes = largest + largest / 4 + outcomes(study, jobs) / elements;
      arguments.add("--mem=" + SbatchOptions.mebibytes(bytes) + "M");
    }
    arguments.addAll(options.forArray());
    arguments.add("--array=0-" + (elements - 1) + options.throttle());
    arguments.add(path.resolve(JobScript.FILE).toString());
    return arguments;
  }

  private List<String> gathering(
      Study study, Path path, List<Job> jobs, List<String> after, boolean sized) {
    List<String> arguments = common(study.name() + "-gather", path, "gather.log", 1);
    if (sized) {
      long values = study.setups().stream().mapToLong(Submitter::profileValues).sum();
      long bytes = PLOT_BYTES + outcomes(study, jobs) + WRITTEN_VALUE_BYTES * values;
      arguments.add("--mem=" + SbatchOptions.mebibytes(bytes) + "M");
    }
    arguments.addAll(options.forGathering());
    // However they end: the points that are whole are written, and the others are named.
    arguments.add("--dependency=afterany:" + String.join(":", after));
    arguments.addAll(List.of(path.resolve(JobScript.FILE).toString(), "gather"));
    return arguments;
  }

  /** Slurm reads the log's whole path as a pattern. */
  private static List<String> common(String name, Path path, String log, int cpus) {
    return new ArrayList<>(
        List.of(
            "--job-name=" + name,
            "--output=" + path.toString().replace("%", "%%") + "/" + log,
            "--open-mode=append",
            "--ntasks=1",
            "--cpus-per-task=" + cpus));
  }

  /** Returns the bytes that the outcomes of those tasks take. */
  private static long outcomes(Study study, List<Job> jobs) {
    return jobs.stream()
        .mapToLong(
            job ->
                POINT_BYTES * (job.key().steps() + 1L)
                    + VALUE_BYTES * profileValues(study.setups().get(job.point())))
        .sum();
  }

  private static long profileValues(Setup setup) {
    Experiment experiment = setup.experiment();
    return experiment.profile() ? (experiment.steps() + 1L) * experiment.chain().sites() : 0;
  }

  private static Path made(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw Draft.cannotWrite(folder, e);
    }
  }
}
