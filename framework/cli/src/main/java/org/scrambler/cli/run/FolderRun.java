package org.scrambler.cli.run;

import com.google.common.util.concurrent.Futures;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.cli.console.Bar;
import org.scrambler.cli.console.Signals;
import org.scrambler.core.config.Study;
import org.scrambler.core.results.NumberFiles;
import org.scrambler.core.results.Results;
import org.scrambler.core.run.Conditions;
import org.scrambler.core.run.Gathering;
import org.scrambler.core.run.Job;
import org.scrambler.core.run.Scheduler;
import org.scrambler.core.run.Tally;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.report.RunReport;

/** Runs studies into output folders, with a progress bar, and resumes what they hold. */
public final class FolderRun {
  /**
   * Plots of so few points cannot take the memory that the numbers need, and are drawn meanwhile.
   */
  private static final int FEW_POINTS = 50_000;

  private final Machine machine;
  private final boolean overwrite;
  private final Duration interval;
  private final Function<Throwable, String> explain;
  private final PrintWriter err;
  private final Set<String> warned = new HashSet<>();
  private volatile @Nullable Bar bar;

  public FolderRun(Machine machine, boolean overwrite, PrintWriter err) {
    this(
        machine,
        overwrite,
        Duration.ofSeconds(Conditions.CHECKPOINT_SECONDS),
        Conditions::plainly,
        err);
  }

  public FolderRun(
      Machine machine,
      boolean overwrite,
      Duration interval,
      Function<Throwable, String> explain,
      PrintWriter err) {
    this.explain = explain;
    this.machine = machine;
    this.overwrite = overwrite;
    this.interval = interval;
    this.err = err;
  }

  /** Computes what the folder lacks, and writes its numbers and its report. */
  Results run(Study study, Path path) {
    OutputFolder folder = claim(study, path);
    RunReport.warmUp();
    return publish(folder, compute(study, folder), true);
  }

  /** Computes what the folder lacks, and writes its numbers alone. */
  public Results numbers(Study study, Path path) {
    OutputFolder folder = claim(study, path);
    return publish(folder, compute(study, folder), false);
  }

  public OutputFolder claim(Study study, Path path) {
    return OutputFolder.claim(path, study, overwrite, this::warn);
  }

  /** Computes those of the tasks that the folder lacks. */
  Tally compute(String name, List<Job> jobs, OutputFolder folder) {
    try (Bar shown = new Bar(name, err)) {
      bar = shown;
      Scheduler scheduler =
          new Scheduler(new Conditions(machine, folder.tasks(), interval, shown, explain));
      try (Signals signals = new Signals(scheduler, err)) {
        return scheduler.run(jobs);
      }
    } finally {
      bar = null;
    }
  }

  private Results compute(Study study, OutputFolder folder) {
    List<Job> jobs = Job.of(study);
    return Gathering.of(study, jobs, compute(study.name(), jobs, folder));
  }

  /** Writes the numbers first, so that nothing that befalls the plots can lose them. */
  Results publish(OutputFolder folder, Results results, boolean plots) {
    if (results.results().isEmpty()) {
      return results;
    }
    FutureTask<Map<String, byte[]>> report = new FutureTask<>(() -> report(results));
    long points = results.results().stream().mapToLong(one -> points(one.outcome())).sum();
    if (plots && machine.threads() > 1 && points < FEW_POINTS) {
      ForkJoinPool.commonPool().execute(report);
    }
    Map<String, byte[]> numbers = NumberFiles.of(results);
    folder.publishNumbers(numbers, results.failures().isEmpty());
    if (plots) {
      // This does nothing if the other thread has begun.
      report.run();
      folder.publishReport(Objects.requireNonNull(Futures.getUnchecked(report)), numbers.keySet());
    }
    return results;
  }

  public synchronized void warn(String warning) {
    Bar shown = bar;
    if (!warned.add(warning)) {
      return;
    }
    if (shown == null) {
      err.println("warning: " + warning);
    } else {
      shown.warn(warning);
    }
  }

  private static long points(Outcome outcome) {
    return outcome.series().size() * (1L + outcome.profile().map(Profile::sites).orElse(0));
  }

  private Map<String, byte[]> report(Results results) {
    try {
      RunReport report = RunReport.write(results);
      report.warnings().forEach(this::warn);
      return report.files();
    } catch (RuntimeException | Error e) {
      warn("the numbers are written, but no report could be made: " + e);
      return Map.of();
    }
  }
}
