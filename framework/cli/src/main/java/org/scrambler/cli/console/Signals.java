package org.scrambler.cli.console;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import org.scrambler.core.run.Scheduler;
import sun.misc.Signal;

/** While it is open, Ctrl-C and SIGTERM stop a run, and the process ends only once it has saved. */
public final class Signals implements AutoCloseable {
  private final CompletableFuture<Void> saved = new CompletableFuture<>();
  private final Thread hook;

  public Signals(Scheduler scheduler, PrintWriter err) {
    hook =
        new Thread(
            () -> {
              err.println();
              err.println("Stopping: tasks are saving their state.");
              scheduler.stop();
              saved.join();
              err.println("Stopped. The same command goes on from here.");
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Makes SIGUSR1, with which schedulers warn of a time limit, end the process as SIGTERM does. */
  public static void stopAtWarning() {
    try {
      Signal.handle(new Signal("USR1"), signal -> System.exit(128 + signal.getNumber()));
    } catch (IllegalArgumentException e) {
      // This system has no such signal.
    }
  }

  @Override
  public void close() {
    saved.complete(null);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The process ends with the hook, and the signal's status; nothing more should be begun.
      new CompletableFuture<Void>().join();
    }
  }
}
