package org.scrambler.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.scrambler.api.Workspace;

/** A workspace that keeps its checkpoint in memory, and can stop a task. */
public final class MemoryWorkspace implements Workspace {
  private byte[] saved = {};
  private boolean hasSaved;
  private int savedVersion;
  private int offers;
  private int stopAt;

  /** Counts the offers from 0 again, and stops the task at that one; 0 never does. */
  public MemoryWorkspace stoppingAt(int offer) {
    offers = 0;
    stopAt = offer;
    return this;
  }

  /** Returns how often the task has offered a checkpoint. */
  public int offers() {
    return offers;
  }

  /** Damages the checkpoint, by cutting off its end. */
  public void truncate() {
    saved = Arrays.copyOf(saved, saved.length - 9);
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void checkpoint(int version, Saver state) {
    if (++offers == stopAt) {
      keep(version, state);
      throw new CancellationException();
    }
  }

  @Override
  public void keep(int version, Saver state) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      state.save(new DataOutputStream(bytes));
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    saved = bytes.toByteArray();
    savedVersion = version;
    hasSaved = true;
  }

  @Override
  public <T> Optional<T> restore(Loader<T> loader) {
    try {
      return !hasSaved
          ? Optional.empty()
          : loader.load(savedVersion, new DataInputStream(new ByteArrayInputStream(saved)));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
