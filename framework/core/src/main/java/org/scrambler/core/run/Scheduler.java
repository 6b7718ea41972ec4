package org.scrambler.core.run;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.store.Lease;
import org.scrambler.core.store.TaskKey;
import org.scrambler.core.store.TaskStore;

/**
 * Runs the tasks that a store lacks, side by side. A task that another process is working on is
 * left to it, and taken up only if that process ends without an outcome.
 */
public final class Scheduler {
  private static final long TICK_MILLIS = 100;

  /** How long a stop waits for a task to reach a checkpoint; Slurm allows 30 s in all. */
  private static final Duration PATIENCE = Duration.ofSeconds(25);

  /** How long it waits for a task that has offered no state yet, and may never. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Conditions conditions;
  private final Backlog backlog;
  private final Map<Attempt, Backlog.Grant> running = new HashMap<>();
  private final List<Job> taken = new ArrayList<>();
  private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
  private volatile boolean stopping;
  private boolean interrupted;
  private @Nullable RuntimeException fatal;
  private double endedWork;
  private int done;

  private record Report(Attempt attempt, Ending ending) {}

  /** Makes a scheduler for one run. */
  public Scheduler(Conditions conditions) {
    this.conditions = conditions;
    this.backlog = new Backlog(conditions.machine());
  }

  /** Makes {@link #run} save its tasks and end, as interrupting its thread does. */
  public void stop() {
    stopping = true;
  }

  /**
   * Returns once each task has an outcome or has failed.
   *
   * @throws CancellationException if it was stopped
   * @throws UncheckedIOException if an outcome could not be stored
   */
  public Tally run(List<Job> jobs) {
    Tally tally = Tally.stored(jobs, conditions.store());
    tally.failed().clear();
    List<Job> missing = tally.missing(jobs);
    missing.forEach(backlog::add);
    double work = missing.stream().mapToDouble(Job::weight).sum();
    done = jobs.size() - missing.size();
    conditions.watcher().begin(jobs.size(), done);
    ExecutorService pool = Executors.newCachedThreadPool(Scheduler::daemon);
    try {
      while (!stopping && !(backlog.isEmpty() && running.isEmpty() && taken.isEmpty())) {
        start(pool);
        if (!hear(tally)) {
          taken.forEach(backlog::add);
          taken.clear();
        }
        double partial = running.keySet().stream().mapToDouble(Scheduler::workDone).sum();
        conditions.watcher().progress(done, Math.min(1, (endedWork + partial) / work));
      }
    } finally {
      windDown(tally);
      pool.shutdown();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    if (fatal != null) {
      throw fatal;
    }
    if (stopping) {
      throw new CancellationException("stopped; the same command goes on from here");
    }
    return tally;
  }

  private void start(ExecutorService pool) {
    for (Optional<Backlog.Grant> next = backlog.next(); next.isPresent(); next = backlog.next()) {
      Attempt attempt = new Attempt(next.get().job(), next.get().threads(), conditions);
      running.put(attempt, next.get());
      pool.execute(() -> reports.add(new Report(attempt, work(attempt))));
    }
  }

  private Ending work(Attempt attempt) {
    TaskStore store = conditions.store();
    TaskKey key = attempt.job().key();
    try {
      Optional<Lease> lease = store.lease(key);
      if (lease.isEmpty()) {
        return new Ending.Taken();
      }
      try (Lease held = lease.get()) {
        Ending ending = store.finished(key).<Ending>map(Ending.Done::new).orElseGet(attempt::run);
        if (ending instanceof Ending.Failed failed) {
          store.fail(key, failed.cause());
        }
        return ending;
      }
    } catch (UncheckedIOException e) {
      return new Ending.Fatal(e);
    } catch (RuntimeException | Error e) {
      return Ending.Failed.by(e, conditions.explain());
    }
  }

  /** Waits a moment for a task to end, and returns whether one did. */
  private boolean hear(Tally tally) {
    Report report = null;
    try {
      report = reports.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      stopping = true;
    }
    if (report == null) {
      return false;
    }
    Job job = report.attempt().job();
    backlog.release(Objects.requireNonNull(running.remove(report.attempt())));
    if (report.ending() instanceof Ending.Done ending) {
      tally.finished().put(job.key(), ending.finished());
      endedWork += job.weight();
      done++;
    } else if (report.ending() instanceof Ending.Failed ending) {
      boolean crowded = report.attempt().threads() < conditions.machine().threads();
      if (!(ending.outOfMemory() && crowded && backlog.addAlone(job))) {
        tally.failed().put(job.key(), ending.cause());
        endedWork += job.weight();
      }
    } else if (report.ending() instanceof Ending.Fatal ending) {
      fatal = Objects.requireNonNullElse(fatal, ending.failure());
      stopping = true;
    } else if (report.ending() instanceof Ending.Taken) {
      taken.add(job);
    }
    return true;
  }

  /** Lets running tasks save. */
  private void windDown(Tally tally) {
    running.keySet().forEach(Attempt::stop);
    long start = System.nanoTime();
    while (running.keySet().stream().anyMatch(attempt -> isAwaited(attempt, start))) {
      hear(tally);
    }
  }

  private static boolean isAwaited(Attempt attempt, long since) {
    return attempt.isSaving()
        || System.nanoTime() - since < (attempt.saves() ? PATIENCE : GRACE).toNanos();
  }

  private static double workDone(Attempt attempt) {
    return attempt.fraction() * attempt.job().weight();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "scrambler-task");
    thread.setDaemon(true);
    return thread;
  }
}
