package org.scrambler.core.run;

import java.util.function.Function;
import org.scrambler.api.Refusal;
import org.scrambler.core.store.Finished;

/** How an attempt at a task ended. */
sealed interface Ending {
  /** It has an outcome. */
  record Done(Finished finished) implements Ending {}

  /** It was told to stop, and did. */
  record Stopped() implements Ending {}

  /** Another process is working on it. */
  record Taken() implements Ending {}

  /** The store failed, as it would for any other task. */
  record Fatal(RuntimeException failure) implements Ending {}

  /** The task itself failed. */
  record Failed(String cause, boolean outOfMemory) implements Ending {
    static Failed by(Throwable failure, Function<Throwable, String> explain) {
      Throwable root = failure;
      while (root.getCause() != null && !(root instanceof Refusal)) {
        root = root.getCause();
      }
      if (root instanceof OutOfMemoryError) {
        return new Failed("it ran out of memory", true);
      }
      if (root instanceof Refusal refusal) {
        return new Failed(refusal.key() + ": " + refusal.reason(), false);
      }
      return new Failed(explain.apply(root), false);
    }
  }
}
