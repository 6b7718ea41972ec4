package org.scrambler.averaged.dense;

import org.scrambler.api.Workspace;

/**
 * A workspace for a short part of a task, which can be stopped but saves nothing.
 *
 * @param whole the task's own
 */
public record Unsaved(Workspace whole) implements Workspace {
  /** Gives a run that is being stopped the chance to, where there is no state worth saving. */
  public static void allowStop(Workspace workspace) {
    workspace.checkpoint(1, out -> {});
  }

  @Override
  public int threads() {
    return whole.threads();
  }

  @Override
  public void checkpoint(int version, Saver state) {
    allowStop(whole);
  }
}
