package org.scrambler.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the examples out of the documentation. */
final class Pages {
  static final Path TUTORIAL = Product.ROOT.resolve("docs/plugins.md");

  private Pages() {}

  /** Returns a page's fenced blocks of one language. */
  static List<String> examples(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^ *```" + language + "\\R(.*?)^ *```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
