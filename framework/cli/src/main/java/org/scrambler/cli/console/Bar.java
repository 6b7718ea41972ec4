package org.scrambler.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.run.Watcher;

/** A run's progress bar and warnings. A terminal has one line redrawn; a log gets few lines. */
public final class Bar implements Watcher, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int LONGEST_NAME = 20;
  private static final int REDRAW_MILLIS = 250;
  private static final long FIRST_LOG_PAUSE = TimeUnit.SECONDS.toNanos(5);

  private final String name;
  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private final Set<String> warned = new HashSet<>();
  private final long start = System.nanoTime();
  private volatile @Nullable ProgressBar bar;
  private volatile int tasks;
  private long nextLine = start + FIRST_LOG_PAUSE;
  private String latest = "";
  private boolean closed;

  public Bar(String name, PrintWriter err) {
    this.name = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 2) + ".." : name;
    this.err = err;
  }

  @Override
  public void begin(int all, int done) {
    tasks = all;
    if (done > 0) {
      print(done + " of " + all + " tasks are done already");
    }
    if (done < all) {
      // With a width of its own the library never loads its native terminal code.
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(100)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  @Override
  public void progress(int done, double fraction) {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.stepTo((long) (100 * fraction + 1e-6));
      shown.setExtraMessage(tasks > 1 ? done + "/" + tasks : "");
    }
  }

  @Override
  public synchronized void warn(String warning) {
    if (warned.add(warning)) {
      print("warning: " + warning);
    }
  }

  @Override
  public void close() {
    ProgressBar shown = bar;
    if (shown != null) {
      bar = null;
      shown.close();
      synchronized (this) {
        closed = true;
        print(latest);
      }
    }
  }

  private synchronized void print(String line) {
    err.println((terminal ? "\r" + " ".repeat(WIDTH) + "\r" : "") + line);
  }

  private synchronized void draw(String line) {
    // The count repeats the percentage.
    latest = line.replaceFirst(" +[0-9]+/100 \\(", " (").stripTrailing();
    long now = System.nanoTime();
    if (closed) {
      return;
    }
    if (terminal) {
      err.print("\r" + latest + " ".repeat(Math.max(0, WIDTH - latest.length())));
      err.flush();
    } else if (now - nextLine >= 0) {
      err.println(latest);
      nextLine = now + Math.max(FIRST_LOG_PAUSE, (now - start) / 4);
    }
  }

  /** Java can only tell whether standard input and output are terminals; Linux knows more. */
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
