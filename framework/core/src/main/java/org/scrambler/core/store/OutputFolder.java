package org.scrambler.core.store;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;

/** A folder of results, with the tasks that they came from in its {@code .scrambler} folder. */
public final class OutputFolder {
  private static final String STATE = ".scrambler";
  private static final String PUBLISHED = "published.json";

  /** What operating systems leave in folders that a user would call empty. */
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "lost+found");

  private final Path path;
  private final Manifest manifest;
  private final Consumer<String> warnings;

  /** A hash of the tasks that the result files were written from. */
  private record Published(int format, String tasks) {}

  private OutputFolder(Path path, Manifest manifest, Consumer<String> warnings) {
    this.path = path;
    this.manifest = manifest;
    this.warnings = warnings;
  }

  /**
   * Makes or takes over a folder for a study.
   *
   * @param overwrite whether to take a folder that holds other files, or results that would be lost
   * @throws InvalidInput if it holds such, and that was not allowed
   */
  public static OutputFolder claim(
      Path path, Study study, boolean overwrite, Consumer<String> warnings) {
    OutputFolder folder = new OutputFolder(path, Manifest.of(study), warnings);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InvalidInput(path + " is a file; the output needs a folder");
    }
    try {
      Optional<String> stranger = overwrite ? Optional.empty() : folder.stranger();
      if (stranger.isPresent()) {
        throw refusal(path, "files that are not Scrambler's (" + stranger.get() + ")");
      }
      Files.createDirectories(folder.state());
    } catch (IOException e) {
      throw Draft.cannotWrite(path, e);
    }
    try (Lease lock = folder.lock()) {
      // In this order, as without locks another process may write the manifest meanwhile.
      boolean claimed = Files.exists(manifestFile(path));
      Optional<Manifest> before = stored(path);
      Optional<String> lost = before.flatMap(old -> old.lostTo(folder.manifest));
      if (lost.isPresent() && !overwrite) {
        throw refusal(path, lost.get());
      }
      if (before.isEmpty() && claimed) {
        // Whose results these are is unknown, so they count as the user's and are set aside.
        warnings.accept(manifestFile(path) + " is damaged, and is written again");
        Ledger.discard(folder.state());
      }
      if (before.isPresent() && before.get().isRebuiltIn(folder.manifest)) {
        Optional<Path> copy =
            new ResultFiles(path, folder.state(), warnings)
                .copyNumbers(folder.state().resolve("superseded"));
        warnings.accept(
            "a plugin has been revised since "
                + path
                + " was written; its tasks run again"
                + copy.map(kept -> ", and the earlier numbers are kept in " + kept).orElse(""));
      }
      if (!before.equals(Optional.of(folder.manifest))) {
        Draft.replace(manifestFile(path), Json.file(folder.manifest));
      }
    }
    return folder;
  }

  /**
   * Opens a folder as it is, and changes nothing.
   *
   * @throws InvalidInput if it is no output folder
   */
  public static OutputFolder open(Path path, Consumer<String> warnings) {
    Manifest manifest =
        stored(path)
            .orElseThrow(
                () ->
                    new InvalidInput(
                        Files.exists(manifestFile(path))
                            ? manifestFile(path) + " is damaged; the run's command restores it"
                            : path + " is not an output folder of Scrambler"));
    return new OutputFolder(path, manifest, warnings);
  }

  /** Returns this folder, as a study sees it that claimed it earlier, in another process. */
  public OutputFolder claimedFor(Study study) {
    return new OutputFolder(path, Manifest.of(study), warnings);
  }

  /** Returns the folder itself. */
  public Path path() {
    return path;
  }

  /** Returns the folder for all that is not a result. */
  public Path state() {
    return path.resolve(STATE);
  }

  /** Returns what the folder is for. */
  public Manifest manifest() {
    return manifest;
  }

  /** Returns its tasks. */
  public TaskFiles tasks() {
    return new TaskFiles(state(), warnings);
  }

  /**
   * Writes the files with the numbers, by name. If those have changed, it removes the other files
   * of earlier runs, so that no plot ever shows older numbers than the tables beside it.
   *
   * @param whole whether they have every point
   * @throws CancellationException if another run has since claimed the folder for more, or other,
   *     results
   */
  public void publishNumbers(Map<String, byte[]> files, boolean whole) {
    change(
        results -> {
          if (results.write(files)) {
            results.removeAllBut(files.keySet());
          }
          Draft.replace(
              state().resolve(PUBLISHED),
              Json.file(new Published(Manifest.FORMAT, whole ? digest() : "")));
        });
  }

  /** Writes the report on the numbers that are in the files of those names. */
  public void publishReport(Map<String, byte[]> files, Set<String> numbers) {
    change(
        results -> {
          results.write(files);
          results.removeAllBut(Sets.union(files.keySet(), numbers));
        });
  }

  /** Returns whether the result files were written from all the tasks that the folder is for. */
  public boolean isPublished() {
    return Json.read(state().resolve(PUBLISHED), Published.class, Manifest.FORMAT)
        .filter(published -> digest().equals(published.tasks()))
        .isPresent();
  }

  /** Returns a hash of the tasks that the folder is for. */
  private String digest() {
    return TaskKey.hash(
        manifest.entries().stream()
            .flatMap(entry -> entry.tasks().values().stream())
            .map(TaskKey::id)
            .collect(Collectors.joining(" ")));
  }

  private void change(Consumer<ResultFiles> change) {
    try (Lease lock = lock()) {
      if (stored(path).flatMap(now -> now.lostTo(manifest)).isPresent()) {
        throw new CancellationException(
            "a later run has taken over " + path + ", so this one leaves the result files to it");
      }
      change.accept(new ResultFiles(path, state(), warnings));
    }
  }

  private Lease lock() {
    return Lease.await(state().resolve("lock"));
  }

  /** Returns the name of a file in a folder that Scrambler has never claimed. */
  private Optional<String> stranger() throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(path)) {
      Optional<String> name =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(file -> !LITTER.contains(file) && !file.equals(STATE))
              .min(Comparator.naturalOrder());
      // In this order, as another process writes its manifest before its results.
      return Files.exists(manifestFile(path)) ? Optional.empty() : name;
    }
  }

  private static InvalidInput refusal(Path path, String content) {
    return new InvalidInput(
        path + " holds " + content + "; choose another folder with --out, or pass --overwrite");
  }

  private static Optional<Manifest> stored(Path path) {
    return Json.read(manifestFile(path), Manifest.class, Manifest.FORMAT);
  }

  private static Path manifestFile(Path path) {
    return path.resolve(STATE).resolve("manifest.json");
  }
}
