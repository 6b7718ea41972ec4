package org.scrambler.core.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scrambler.api.Workspace;

/**
 * The tasks of an output folder. Outcomes lie in one folder. What a task has while it is under way
 * lies in a folder for its lineage, so that nothing ever lists a folder of many files.
 */
public final class TaskFiles implements TaskStore {
  private static final String CHECKPOINT = ".checkpoint";

  /** A shorter task is not worth a wait for the disk: if it is lost, its checksum shows that. */
  private static final double DURABLE_SECONDS = 1;

  private final Path outcomes;
  private final Path work;
  private final Consumer<String> warnings;
  private final Function<Path, Optional<Lease>> locks;

  TaskFiles(Path state, Consumer<String> warnings) {
    this(state, warnings, Lease::take);
  }

  TaskFiles(Path state, Consumer<String> warnings, Function<Path, Optional<Lease>> locks) {
    this.locks = locks;
    this.outcomes = state.resolve("outcomes");
    this.work = state.resolve("work");
    this.warnings = warnings;
  }

  @Override
  public Optional<Lease> lease(TaskKey key) {
    Path lock = file(key, ".lock");
    try {
      Files.createDirectories(outcomes);
      Files.createDirectories(work.resolve(key.lineage()));
    } catch (IOException e) {
      throw Draft.cannotWrite(lock, e);
    }
    Optional<Lease> lease = locks.apply(lock);
    if (lease.isPresent()) {
      Draft.discard(file(key, ".failed"));
      if (lease.get().isExclusive()) {
        files(key, key.id() + ".*" + Draft.ENDING).forEach(Draft::discard);
      } else {
        // Another process may be writing one.
        Draft.discardAbandoned(work.resolve(key.lineage()));
      }
    }
    return lease;
  }

  @Override
  public Optional<Finished> finished(TaskKey key) {
    return read(outcome(key), OutcomeFormat::read);
  }

  @Override
  public void finish(TaskKey key, Finished finished, boolean kept) {
    SealedFile.write(
        outcome(key),
        finished.seconds() > DURABLE_SECONDS,
        Long.MAX_VALUE,
        OutcomeFormat.VERSION,
        out -> OutcomeFormat.write(finished, out));
    if (!kept) {
      Draft.discard(file(key, CHECKPOINT));
      return;
    }
    for (TaskKey other : checkpointed(key)) {
      if (other.steps() < key.steps() && !isRunning(other)) {
        Draft.discard(file(other, CHECKPOINT));
      }
    }
  }

  @Override
  public void fail(TaskKey key, String cause) {
    Draft.replace(file(key, ".failed"), (cause + "\n").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void checkpoint(TaskKey key, int version, Workspace.Saver state) {
    SealedFile.write(file(key, CHECKPOINT), true, Long.MAX_VALUE, version, state);
  }

  @Override
  public boolean keep(TaskKey key, long most, int version, Workspace.Saver state) {
    try {
      SealedFile.write(file(key, CHECKPOINT), false, most, version, state);
      return true;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof SealedFile.TooLong) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public <T> Optional<T> restore(TaskKey key, Workspace.Loader<T> loader) {
    List<TaskKey> offers = new ArrayList<>(checkpointed(key));
    offers.sort(
        Comparator.comparing((TaskKey other) -> !other.equals(key))
            .thenComparing(other -> -other.steps()));
    for (TaskKey other : offers) {
      Optional<T> state = read(file(other, CHECKPOINT), loader);
      if (state.isPresent()) {
        return state;
      }
    }
    return Optional.empty();
  }

  /** Returns whether a live process is working on the task. */
  public boolean isRunning(TaskKey key) {
    return Lease.isHeld(file(key, ".lock"));
  }

  /** Returns whether the task has a checkpoint of its own. */
  public boolean hasCheckpoint(TaskKey key) {
    return Files.exists(file(key, CHECKPOINT));
  }

  @Override
  public Optional<String> failure(TaskKey key) {
    try {
      return Optional.of(Files.readString(file(key, ".failed")).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private <T> Optional<T> read(Path file, Workspace.Loader<T> loader) {
    try {
      return SealedFile.read(file, loader);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      warnings.accept(file + " is damaged or unreadable; what it held is computed again");
      return Optional.empty();
    }
  }

  private List<TaskKey> checkpointed(TaskKey key) {
    Pattern name = Pattern.compile("\\w+-([0-9]{1,9})" + Pattern.quote(CHECKPOINT));
    return files(key, "*" + CHECKPOINT).stream()
        .map(file -> name.matcher(String.valueOf(file.getFileName())))
        .filter(Matcher::matches)
        .map(match -> new TaskKey(key.lineage(), Integer.parseInt(match.group(1))))
        .toList();
  }

  private List<Path> files(TaskKey key, String glob) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(work.resolve(key.lineage()), glob)) {
      found.forEach(files::add);
    } catch (IOException e) {
      // Without its folder a lineage has no files.
    }
    return files;
  }

  private Path outcome(TaskKey key) {
    return outcomes.resolve(key.id() + ".outcome");
  }

  private Path file(TaskKey key, String ending) {
    return work.resolve(key.lineage()).resolve(key.id() + ending);
  }
}
