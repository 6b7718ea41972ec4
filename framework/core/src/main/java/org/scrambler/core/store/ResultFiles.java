package org.scrambler.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private static final int FORMAT = 1;

  private final Path folder;
  private final Path state;
  private final Consumer<String> warnings;
  private final Map<String, List<String>> hashes = new TreeMap<>();

  /** A file has two hashes while it is being replaced, so that a kill leaves it recognizable. */
  private record Ledger(int format, Map<String, List<String>> hashes) {
    Ledger {
      Objects.requireNonNull(hashes);
    }
  }

  /** The caller holds the folder's lock. */
  ResultFiles(Path folder, Path state, Consumer<String> warnings) {
    this.folder = folder;
    this.state = state;
    this.warnings = warnings;
    Json.read(ledger(), Ledger.class, FORMAT).ifPresent(ledger -> hashes.putAll(ledger.hashes()));
    hashes.keySet().removeIf(name -> !isPlain(name));
    Draft.discardAbandoned(state);
  }

  /**
   * Writes every file in full before it replaces any, so that a full disk changes nothing.
   *
   * @return whether any differs from what was there
   */
  boolean write(Map<String, byte[]> files) {
    Map<String, Draft> drafts = new LinkedHashMap<>();
    List<String> foreign = new ArrayList<>();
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
              if (!isOurs(name, now) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                foreign.add(name);
                now = Optional.empty();
              }
            }
            hashes.put(name, Stream.concat(Stream.of(next), now.stream()).distinct().toList());
          });
      Draft.replace(ledger(), Json.file(new Ledger(FORMAT, hashes)));
      foreign.forEach(this::setAside);
      drafts.values().forEach(Draft::commit);
      return !drafts.isEmpty();
    } finally {
      drafts.values().forEach(Draft::close);
    }
  }

  /** Removes the files that an earlier run wrote, apart from these. */
  void removeAllBut(Set<String> names) {
    for (String name : hashes.keySet()) {
      if (!names.contains(name) && isOurs(name, hash(folder.resolve(name)))) {
        Draft.discard(folder.resolve(name));
      }
    }
  }

  private boolean isOurs(String name, Optional<String> hash) {
    return hash.isPresent() && hashes.getOrDefault(name, List.of()).contains(hash.get());
  }

  private void setAside(String name) {
    Path file = folder.resolve(name);
    Path aside = file;
    for (int n = 1; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); n++) {
      aside = folder.resolve("kept-" + n + "-" + name);
    }
    try {
      Files.move(file, aside);
    } catch (IOException e) {
      throw Draft.cannotWrite(aside, e);
    }
    warnings.accept(file + " was not as Scrambler wrote it, and is now " + aside.getFileName());
  }

  private Path ledger() {
    return state.resolve("files.json");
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
