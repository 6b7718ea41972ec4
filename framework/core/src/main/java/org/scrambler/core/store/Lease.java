package org.scrambler.core.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The operating system's lock on a file, which ends when its process does, however that ends. On a
 * file system without locks every lease is granted: work may then be done twice, but each file is
 * still replaced whole.
 */
public final class Lease implements AutoCloseable {
  /** Closing any channel to a file drops the whole process's lock, so none may open it twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(20);

  private final Runnable release;
  private final boolean exclusive;

  private Lease(Runnable release, boolean exclusive) {
    this.release = release;
    this.exclusive = exclusive;
  }

  /** Returns a lease on nothing. */
  public static Lease none() {
    return new Lease(() -> {}, false);
  }

  /** Takes the lock, waiting until it is free. */
  public static Lease await(Path file) {
    Optional<Lease> lease = take(file);
    for (; lease.isEmpty(); lease = take(file)) {
      LockSupport.parkNanos(PAUSE);
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("stopped while waiting for " + file);
      }
    }
    return lease.get();
  }

  /** Takes the lock, unless another has it. */
  static Optional<Lease> take(Path file) {
    try {
      return take(file, false);
    } catch (IOException e) {
      throw Draft.cannotWrite(file, e);
    }
  }

  /** Returns whether anyone has the lock; this needs no right to write. */
  static boolean isHeld(Path file) {
    try {
      Optional<Lease> lease = take(file, true);
      lease.ifPresent(Lease::close);
      return lease.isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<Lease> take(Path file, boolean shared) throws IOException {
    Path real = Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
    if (!HELD.add(real)) {
      return Optional.empty();
    }
    FileChannel channel;
    try {
      channel =
          shared
              ? FileChannel.open(real)
              : FileChannel.open(real, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      HELD.remove(real);
      throw e;
    }
    boolean locked = true;
    try {
      if (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
        release(channel, real);
        return Optional.empty();
      }
    } catch (IOException e) {
      // The file system has no locks.
      locked = false;
    }
    return Optional.of(new Lease(() -> release(channel, real), locked));
  }

  /** Returns whether there is a lock behind this, so that no other process has the same lease. */
  boolean isExclusive() {
    return exclusive;
  }

  private static void release(FileChannel channel, Path real) {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing was written, and the lock ends with the process.
    } finally {
      HELD.remove(real);
    }
  }

  @Override
  public void close() {
    release.run();
  }
}
