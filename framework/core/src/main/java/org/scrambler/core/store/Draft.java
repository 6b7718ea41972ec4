package org.scrambler.core.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** A file being written under another name, so that its real name is never seen half written. */
public final class Draft implements AutoCloseable {
  static final String ENDING = ".draft";

  private final Path temporary;
  private final Path target;

  private Draft(Path temporary, Path target) {
    this.temporary = temporary;
    this.target = target;
  }

  /** Writes the bytes of a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Replaces a file by these bytes, or leaves it as it was. */
  public static void replace(Path target, byte[] bytes) {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    try (Draft draft = write(folder, target, true, out -> out.write(bytes))) {
      draft.commit();
    }
  }

  /**
   * Writes a draft in a folder on the target's file system.
   *
   * @param durable whether to wait for the disk, so that a power cut cannot leave the target empty
   */
  static Draft write(Path folder, Path target, boolean durable, Content content) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Draft draft = new Draft(folder.resolve(target.getFileName() + "." + unique + ENDING), target);
    boolean whole = false;
    try (FileChannel file =
        FileChannel.open(
            draft.temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(Channels.newOutputStream(file));
      if (durable) {
        file.force(false);
      }
      whole = true;
    } catch (IOException e) {
      whole = false;
      throw cannotWrite(target, e);
    } finally {
      if (!whole) {
        draft.close();
      }
    }
    return draft;
  }

  /** Gives the draft its real name. */
  void commit() {
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(target, e);
    }
  }

  /** Removes the draft, unless it was committed. */
  @Override
  public void close() {
    discard(temporary);
  }

  /** Removes a file whose remaining would do no harm. */
  static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // It only takes up space.
    }
  }

  /** Removes the drafts in a folder that a killed process has left, and no live one's. */
  static void discardAbandoned(Path folder) {
    discardOld(folder, "*" + ENDING);
  }

  /** Removes the files that match and that no process has written to for an hour. */
  static void discardOld(Path folder, String glob) {
    Instant old = Instant.now().minus(Duration.ofHours(1));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        if (Files.getLastModifiedTime(file).toInstant().isBefore(old)) {
          discard(file);
        }
      }
    } catch (IOException e) {
      // They only take up space.
    }
  }

  /** Makes the folder 1, 2, … that follows those in a parent. No two processes get the same. */
  public static Path numberedFolder(Path parent) {
    try {
      Files.createDirectories(parent);
      int last;
      try (Stream<Path> files = Files.list(parent)) {
        last =
            files
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.matches("[0-9]{1,9}"))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
      }
      for (int number = last + 1; ; number++) {
        try {
          return Files.createDirectory(parent.resolve(String.valueOf(number)));
        } catch (FileAlreadyExistsException e) {
          // Another process was quicker.
        }
      }
    } catch (IOException e) {
      throw cannotWrite(parent, e);
    }
  }

  /** Returns the failure with a message for the user. */
  public static UncheckedIOException cannotWrite(Path target, IOException failure) {
    String cause = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      cause = "a file is in the way at " + cause;
    } else if (failure instanceof FileSystemException system) {
      cause = Objects.requireNonNullElse(system.getReason(), "its folder is gone");
    }
    return new UncheckedIOException("cannot write " + target + ": " + cause, failure);
  }
}
