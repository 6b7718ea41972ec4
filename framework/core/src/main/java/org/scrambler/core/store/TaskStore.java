package org.scrambler.core.store;

import java.util.Optional;
import org.scrambler.api.Workspace;

/** Where tasks leave their outcomes and checkpoints. This one keeps nothing. */
public interface TaskStore {
  /** The store of a run that has no folder. */
  TaskStore NONE = new TaskStore() {};

  /** Returns the right to work on a task, unless another process has it. */
  default Optional<Lease> lease(TaskKey key) {
    return Optional.of(Lease.none());
  }

  /** Returns the task's outcome, unless there is none or it is damaged. */
  default Optional<Finished> finished(TaskKey key) {
    return Optional.empty();
  }

  /**
   * Stores a task's outcome, and removes the checkpoints that are of no more use.
   *
   * @param kept whether the task's own checkpoint is its final state
   */
  default void finish(TaskKey key, Finished finished, boolean kept) {}

  /** Records why a task failed, until it is tried again. */
  default void fail(TaskKey key, String cause) {}

  /** Returns why the task failed when it was last tried, if it did. */
  default Optional<String> failure(TaskKey key) {
    return Optional.empty();
  }

  /** Replaces the task's checkpoint. */
  default void checkpoint(TaskKey key, int version, Workspace.Saver state) {}

  /** Saves the task's final state, and returns true, unless it is longer than {@code most}. */
  default boolean keep(TaskKey key, long most, int version, Workspace.Saver state) {
    return false;
  }

  /** Returns whether a state has at most that many bytes, without writing it anywhere. */
  static boolean fits(long most, Workspace.Saver state) {
    return SealedFile.fits(most, state);
  }

  /** Returns the first state of the task's lineage that is whole and that the loader accepts. */
  default <T> Optional<T> restore(TaskKey key, Workspace.Loader<T> loader) {
    return Optional.empty();
  }
}
