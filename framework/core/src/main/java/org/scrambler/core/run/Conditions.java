package org.scrambler.core.run;

import java.time.Duration;
import java.util.function.Function;
import org.scrambler.api.Machine;
import org.scrambler.core.store.TaskStore;

/**
 * What a run has to work with.
 *
 * @param machine its cores and memory
 * @param store where its tasks are kept
 * @param interval the time between a task's checkpoints; zero saves every state offered
 * @param watcher who follows it
 * @param explain what a user is told of a task's exception
 */
public record Conditions(
    Machine machine,
    TaskStore store,
    Duration interval,
    Watcher watcher,
    Function<Throwable, String> explain) {
  /** The seconds between checkpoints, unless the user says otherwise. */
  public static final int CHECKPOINT_SECONDS = 60;

  /** Explains an exception by itself and the place where it was thrown. */
  public static String plainly(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return failure + (trace.length == 0 ? "" : " in " + trace[0]);
  }
}
