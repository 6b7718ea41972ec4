package org.scrambler.core.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The hashes of the result files that Scrambler has written. Without locks, two processes may each
 * replace {@code files.json} in ignorance of the other. So each also leaves its page under a name
 * of its own, before it replaces any result, and a hash counts if it is on any page.
 */
final class Ledger {
  private static final int FORMAT = 1;
  private static final String MAIN = "files.json";
  private static final String COPIES = "files-*.json";

  private final Path state;
  private final Map<String, List<String>> hashes = new TreeMap<>();

  private record Page(int format, Map<String, List<String>> hashes) {
    Page {
      Objects.requireNonNull(hashes);
    }
  }

  Ledger(Path state) {
    this.state = state;
    read();
  }

  /** Forgets all, so that every file in the folder counts as the user's. */
  static void discard(Path state) {
    pages(state).forEach(Draft::discard);
  }

  /** Returns whether Scrambler wrote that content, which was found before this call. */
  boolean has(String name, String hash) {
    if (!hashes.getOrDefault(name, List.of()).contains(hash)) {
      read();
    }
    return hashes.getOrDefault(name, List.of()).contains(hash);
  }

  Set<String> names() {
    return new TreeSet<>(hashes.keySet());
  }

  /** Records the hashes that these files may have from here on. */
  void enter(Map<String, List<String>> files) {
    hashes.putAll(files);
    byte[] own = Json.file(new Page(FORMAT, files));
    Draft.replace(state.resolve(COPIES.replace("*", TaskKey.hash(own))), own);
    Draft.replace(state.resolve(MAIN), Json.file(new Page(FORMAT, hashes)));
    Draft.discardOld(state, COPIES);
  }

  private void read() {
    for (Path page : pages(state)) {
      Json.read(page, Page.class, FORMAT)
          .map(Page::hashes)
          .orElse(Map.of())
          .forEach((name, more) -> hashes.merge(name, more, Ledger::union));
    }
  }

  private static List<String> union(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }

  private static List<Path> pages(Path state) {
    List<Path> pages = new ArrayList<>(List.of(state.resolve(MAIN)));
    try (DirectoryStream<Path> copies = Files.newDirectoryStream(state, COPIES)) {
      copies.forEach(pages::add);
    } catch (IOException e) {
      // A folder that cannot be listed has no results to tell apart.
    }
    return pages;
  }
}
