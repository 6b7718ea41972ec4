package org.scrambler.numerics;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the turns of a loop on several threads. */
public final class Parallel {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "scrambler-kernel");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /**
   * Calls {@code body} once for each of 0 … count−1, on the caller's thread and up to {@code
   * threads} − 1 others, and returns when all calls have. If one throws, no more are started, and
   * the first exception is thrown here. Loops may nest. For a result that does not depend on the
   * threads, let neither {@code count} nor the order of a sum depend on them.
   */
  public static void forEach(int threads, int count, IntConsumer body) {
    int helpers = Math.min(threads, count) - 1;
    if (helpers <= 0) {
      IntStream.range(0, count).forEach(body);
      return;
    }
    Loop loop = new Loop(count, body);
    for (int i = 0; i < helpers; i++) {
      POOL.execute(loop::work);
    }
    loop.work();
    loop.await();
  }

  private static final class Loop {
    private final int count;
    private final IntConsumer body;
    private final AtomicLong next = new AtomicLong();
    private final AtomicInteger left;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
      left = new AtomicInteger(count);
    }

    void work() {
      for (long turn = next.getAndIncrement(); turn < count; turn = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            body.accept((int) turn);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        } finally {
          if (left.decrementAndGet() == 0) {
            ended.complete(true);
          }
        }
      }
    }

    /** Waits through interrupts, as other threads still write to the caller's arrays. */
    void await() {
      ended.join();
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
