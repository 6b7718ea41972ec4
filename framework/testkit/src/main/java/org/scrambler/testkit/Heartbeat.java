package org.scrambler.testkit;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;

/** Says every few seconds how far a check is. A quick one stays silent. */
final class Heartbeat implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofSeconds(3);

  private final Timer timer = new Timer("scrambler-testkit", true);
  private volatile String stage = "starting";

  Heartbeat(String subject) {
    this(subject, PAUSE, System.err::println);
  }

  Heartbeat(String subject, Duration pause, Consumer<String> listener) {
    long start = System.nanoTime();
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            listener.accept(subject + ": " + stage + ", after " + seconds + " s");
          }
        },
        pause.toMillis(),
        pause.toMillis());
  }

  void at(String next) {
    stage = next;
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
