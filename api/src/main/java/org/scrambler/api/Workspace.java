package org.scrambler.api;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/**
 * What a running task may use. A task has one checkpoint, which is also offered to the same task in
 * a run with another number of steps: it should record how far it has come.
 */
public interface Workspace {
  /** Returns how many threads the task may keep busy. */
  int threads();

  /** Reports the part of the task that is done, from 0 to 1. Any thread may call this. */
  default void progress(double fraction) {}

  /**
   * Offers the task's state. Call this often, wherever the state is whole: it costs nothing unless
   * a checkpoint is due. If the run is being stopped, this saves and then throws a {@link
   * java.util.concurrent.CancellationException}, which the task lets pass.
   *
   * @param version of the format that {@code state} writes
   */
  default void checkpoint(int version, Saver state) {}

  /** Offers the task's final state, from which a run with more steps can go on. */
  default void keep(int version, Saver state) {}

  /** Returns the last state saved, unless there is none, it is damaged, or the loader declines. */
  default <T> Optional<T> restore(Loader<T> loader) {
    return Optional.empty();
  }

  /** Writes a task's state. */
  @FunctionalInterface
  interface Saver {
    /** Writes the state. */
    void save(DataOutput out) throws IOException;
  }

  /**
   * Reads a task's state.
   *
   * @param <T> the type of the state
   */
  @FunctionalInterface
  interface Loader<T> {
    /** Returns the state saved in that version of the format, or nothing if it is of no use. */
    Optional<T> load(int version, DataInput in) throws IOException;
  }
}
