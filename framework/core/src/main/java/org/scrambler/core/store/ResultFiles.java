package org.scrambler.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The files that users see in an output folder. A ledger of their hashes tells Scrambler's files
 * from those that a user has made or edited, which are never replaced or removed.
 */
final class ResultFiles {
  private final Path folder;
  private final Path state;
  private final Consumer<String> warnings;
  private final Ledger ledger;

  /** The caller holds the folder's lock, which may mean nothing on this file system. */
  ResultFiles(Path folder, Path state, Consumer<String> warnings) {
    this.folder = folder;
    this.state = state;
    this.warnings = warnings;
    this.ledger = new Ledger(state);
    Draft.discardAbandoned(state);
  }

  /**
   * Writes every file in full before it replaces any, so that a full disk changes nothing.
   *
   * @return whether any differs from what was there
   */
  boolean write(Map<String, byte[]> files) {
    Map<String, Draft> drafts = new LinkedHashMap<>();
    Map<String, List<String>> hashes = new TreeMap<>();
    try {
      files.forEach(
          (name, bytes) -> {
            if (!isPlain(name)) {
              throw new IllegalArgumentException("not a plain file name: " + name);
            }
            Path file = folder.resolve(name);
            String next = TaskKey.hash(bytes);
            Optional<String> now = hash(file);
            if (!now.equals(Optional.of(next))) {
              drafts.put(name, Draft.write(state, file, true, out -> out.write(bytes)));
            }
            // A file has two hashes while it is being replaced, so that a kill leaves it known.
            Stream<String> before = now.filter(hash -> ledger.has(name, hash)).stream();
            hashes.put(name, Stream.concat(Stream.of(next), before).distinct().toList());
          });
      ledger.enter(hashes);
      drafts.forEach(
          (name, draft) -> {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !isOurs(name)) {
              setAside(name);
            }
            draft.commit();
          });
      return !drafts.isEmpty();
    } finally {
      drafts.values().forEach(Draft::close);
    }
  }

  /** Removes the files that an earlier run wrote, apart from these. */
  void removeAllBut(Set<String> names) {
    for (String name : ledger.names()) {
      if (!names.contains(name) && isPlain(name) && isOurs(name)) {
        Draft.discard(folder.resolve(name));
      }
    }
  }

  /** Copies the tables and their record to a new numbered folder, and returns it, if any exist. */
  Optional<Path> copyNumbers(Path parent) {
    List<String> names =
        ledger.names().stream()
            .filter(name -> isPlain(name) && name.matches(".*\\.(csv|json)") && isOurs(name))
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Path copy = Draft.numberedFolder(parent);
    for (String name : names) {
      Path file = folder.resolve(name);
      try (Draft draft =
          Draft.write(copy, copy.resolve(name), true, out -> Files.copy(file, out))) {
        draft.commit();
      }
    }
    return Optional.of(copy);
  }

  private boolean isOurs(String name) {
    return hash(folder.resolve(name)).filter(hash -> ledger.has(name, hash)).isPresent();
  }

  private void setAside(String name) {
    Path file = folder.resolve(name);
    Path aside = file;
    for (int n = 1; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); n++) {
      aside = folder.resolve("kept-" + n + "-" + name);
    }
    try {
      Files.move(file, aside);
    } catch (NoSuchFileException e) {
      // Another process has just moved it.
      return;
    } catch (IOException e) {
      throw Draft.cannotWrite(aside, e);
    }
    warnings.accept(file + " was not as Scrambler wrote it, and is now " + aside.getFileName());
  }

  private static boolean isPlain(String name) {
    return name.matches("[^./\\\\:][^/\\\\:]*");
  }

  private static Optional<String> hash(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          ? Optional.of(TaskKey.hash(Files.readAllBytes(file)))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
