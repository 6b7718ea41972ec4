package org.scrambler.core.run;

import java.time.Duration;
import org.scrambler.api.Machine;
import org.scrambler.core.store.TaskStore;

/**
 * What a run has to work with.
 *
 * @param machine its cores and memory
 * @param store where its tasks are kept
 * @param interval the time between a task's checkpoints; zero saves every state offered
 * @param watcher who follows it
 */
public record Conditions(Machine machine, TaskStore store, Duration interval, Watcher watcher) {
  /** The seconds between checkpoints, unless the user says otherwise. */
  public static final int CHECKPOINT_SECONDS = 60;
}
