package org.scrambler.core.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;
import org.scrambler.core.host.Installation;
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
  private static final String SCRIPT = "job.sh";

  /** The bytes that plots take, and those of one point of a task's series until it is gathered. */
  private static final long PLOT_BYTES = 384L << 20;

  private static final long POINT_BYTES = 1024;

  /**
   * What was done.
   *
   * @param done the tasks that had an outcome
   * @param queued those that earlier jobs still have
   * @param submitted those that were submitted now
   * @param array the id of their array, or nothing
   * @param gather the id of the job that writes the files; nothing if no task is missing
   */
  public record Report(int done, int queued, int submitted, String array, String gather) {}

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
      Queue queue = Queue.of(folder);
      List<Job> missing = Tally.stored(jobs, folder.tasks()).missing(jobs);
      List<Job> fresh = missing.stream().filter(job -> !queue.holds(job.key())).toList();
      int done = jobs.size() - missing.size();
      int queued = missing.size() - fresh.size();
      List<Submission.Frozen> points = study.setups().stream().map(Submission.Frozen::of).toList();
      if (missing.isEmpty()) {
        return new Report(done, 0, 0, "", "");
      }
      if (fresh.isEmpty() && queue.willGather(points)) {
        return new Report(done, queued, 0, "", queue.gathering().orElseThrow().job());
      }
      Cluster cluster = new Cluster(options.cluster());
      List<List<Submission.Part>> elements =
          deal(fresh, Math.min(mostElements, cluster.arrayLimit()));
      boolean sized = !options.setsMemory() && cluster.declaresMemory();
      Path path = prepare(study, folder, points, elements);
      List<String> after = new ArrayList<>(queue.liveJobs());
      String array = "";
      if (!fresh.isEmpty()) {
        Cluster.Accepted job = cluster.submit(array(study, path, fresh, elements.size(), sized));
        array = job.id();
        after.add(array);
        new Queue.Receipt(Submission.FORMAT, job.cluster(), array, "").write(path);
      }
      Cluster.Accepted gather = cluster.submit(gathering(study, path, jobs, after, sized));
      new Queue.Receipt(Submission.FORMAT, gather.cluster(), array, gather.id()).write(path);
      return new Report(done, queued, fresh.size(), array, gather.id());
    }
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
    int number = Queue.numbers(folder).stream().reduce(0, Math::max) + 1;
    Path path = made(Queue.root(folder).resolve(String.valueOf(number)).toAbsolutePath());
    // A config that the jobs could not read back should fail here, not after hours in the queue.
    Submission.thaw(points.get(0), host, path);
    new Submission(
            Submission.FORMAT,
            study.name(),
            study.warnings(),
            plugins.stream().map(Path::toString).toList(),
            host.machine().threads(),
            host.machine().memory(),
            interval.toNanos(),
            points,
            elements)
        .write(path);
    String script = script(folder.path().toAbsolutePath(), path);
    Draft.replace(path.resolve(SCRIPT), script.getBytes(StandardCharsets.UTF_8));
    return path;
  }

  /** The script replaces itself by the JVM, which so gets Slurm's SIGTERM and can save. */
  static String script(Path folder, Path submission) {
    String java = quoted(System.getProperty("java.home"));
    return """
        #!/bin/sh
        # One element of Scrambler's job array, or with "gather" the job that writes the results.
        if [ -x %1$s/bin/java ]; then export JAVA_HOME=%1$s; fi
        exec %2$s slurm-job %3$s %4$s "${1:-$SLURM_ARRAY_TASK_ID}"
        """
        .formatted(
            java,
            quoted(Installation.home().resolve("bin").resolve("scrambler")),
            quoted(folder),
            quoted(submission));
  }

  private List<String> array(Study study, Path path, List<Job> jobs, int elements, boolean sized) {
    List<String> arguments = common(study.name(), path, "task-%a.log", host.machine().threads());
    if (sized) {
      long largest = jobs.stream().mapToLong(job -> job.task().memory()).max().orElse(0);
      // An estimate may fall short, and the outcomes stay in memory until the element ends.
      long bytes = largest + largest / 4 + POINT_BYTES * points(jobs) / elements;
      arguments.add("--mem=" + SbatchOptions.mebibytes(bytes) + "M");
    }
    arguments.addAll(options.forArray());
    arguments.add("--array=0-" + (elements - 1) + options.throttle());
    arguments.add(path.resolve(SCRIPT).toString());
    return arguments;
  }

  private List<String> gathering(
      Study study, Path path, List<Job> jobs, List<String> after, boolean sized) {
    List<String> arguments = common(study.name() + "-gather", path, "gather.log", 1);
    if (sized) {
      long bytes = PLOT_BYTES + POINT_BYTES * points(jobs);
      arguments.add("--mem=" + SbatchOptions.mebibytes(bytes) + "M");
    }
    arguments.addAll(options.forGathering());
    // However they end: the points that are whole are written, and the others are named.
    arguments.add("--dependency=afterany:" + String.join(":", after));
    arguments.addAll(List.of(path.resolve(SCRIPT).toString(), "gather"));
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

  private static long points(List<Job> jobs) {
    return jobs.stream().mapToLong(job -> job.key().steps() + 1L).sum();
  }

  private static String quoted(Object text) {
    return "'" + text.toString().replace("'", "'\\''") + "'";
  }

  private static Path made(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw Draft.cannotWrite(folder, e);
    }
  }
}
