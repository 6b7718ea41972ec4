package org.scrambler.core.run;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.scrambler.api.Outcome;
import org.scrambler.api.Workspace;
import org.scrambler.core.store.Finished;
import org.scrambler.core.store.TaskStore;

/** One task while it runs: its threads, its progress and its checkpoints. */
final class Attempt implements Workspace {
  /** Work goes on for this many times as long as a checkpoint took, at least, before the next. */
  private static final int WORK_PER_SAVE = 10;

  /** A final state is kept only if writing it costs little beside computing it again. */
  private static final double KEPT_BYTES = 32 << 20;

  private static final double KEPT_BYTES_PER_SECOND = 32 << 20;

  private final Job job;
  private final int threads;
  private final Conditions conditions;
  private final long start = System.nanoTime();
  private volatile long due;
  private volatile double fraction;
  private volatile boolean stopping;
  private volatile boolean saves;
  private volatile boolean saving;
  private volatile boolean kept;
  private volatile boolean restored;

  Attempt(Job job, int threads, Conditions conditions) {
    this.job = job;
    this.threads = threads;
    this.conditions = conditions;
    this.due = start + conditions.interval().toNanos();
  }

  /** Does the task and stores its outcome, or says why it failed. */
  Ending run() {
    Outcome outcome;
    try {
      outcome = job.task().run(this);
    } catch (RuntimeException | Error e) {
      return stopping ? new Ending.Stopped() : Ending.Failed.by(e, conditions.explain());
    }
    Finished finished = new Finished(outcome, seconds());
    conditions.store().finish(job.key(), finished, kept);
    return new Ending.Done(finished);
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void progress(double done) {
    if (done > fraction) {
      fraction = Math.min(1, done);
    }
  }

  @Override
  public void checkpoint(int version, Saver state) {
    saves = true;
    boolean last = stopping;
    if (last || System.nanoTime() - due >= 0) {
      save(() -> conditions.store().checkpoint(job.key(), version, state));
    }
    if (last) {
      throw new CancellationException("the run is being stopped");
    }
  }

  @Override
  public void keep(int version, Saver state) {
    // A restored state stands for work of unknown length.
    long most = restored ? Long.MAX_VALUE : (long) (KEPT_BYTES + KEPT_BYTES_PER_SECOND * seconds());
    if (job.task().memory() > most && !TaskStore.fits(most, state)) {
      // Counting is ten times as quick as writing a file that is then too long.
      return;
    }
    save(() -> kept = conditions.store().keep(job.key(), most, version, state));
  }

  @Override
  public <T> Optional<T> restore(Loader<T> loader) {
    Optional<T> state = conditions.store().restore(job.key(), loader);
    restored |= state.isPresent();
    return state;
  }

  /** A checkpoint that cannot be written is no reason to give up days of work. */
  private synchronized void save(Runnable write) {
    long before = System.nanoTime();
    saving = true;
    try {
      write.run();
    } catch (UncheckedIOException e) {
      conditions.watcher().warn("no checkpoint was saved: " + e.getMessage());
    } finally {
      saving = false;
    }
    long now = System.nanoTime();
    long interval = conditions.interval().toNanos();
    due = interval == 0 ? now : now + Math.max(interval, WORK_PER_SAVE * (now - before));
  }

  /** Asks the task to save and end at its next checkpoint. */
  void stop() {
    stopping = true;
  }

  /** Returns whether the task has offered a state, and so has something to lose. */
  boolean saves() {
    return saves;
  }

  boolean isSaving() {
    return saving;
  }

  double fraction() {
    return fraction;
  }

  Job job() {
    return job;
  }

  private double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }
}
