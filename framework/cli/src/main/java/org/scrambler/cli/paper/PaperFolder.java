package org.scrambler.cli.paper;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.store.Draft;

/** The output of {@code reproduce}: the report, and under {@code runs} a folder for each config. */
record PaperFolder(Path path) {
  private static final String MARK = ".scrambler-paper";

  /**
   * Makes or takes over the folder.
   *
   * @throws InvalidInput if it holds anything else than this report, and that was not allowed
   */
  static PaperFolder claim(Path path, boolean quick, boolean overwrite) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InvalidInput(path + " is a file; the output needs a folder");
    }
    Path mark = path.resolve(MARK);
    byte[] wanted = ("format 1 " + (quick ? "quick" : "full")).getBytes(StandardCharsets.UTF_8);
    try {
      Files.createDirectories(path);
      boolean marked = Files.exists(mark);
      if (!overwrite
          && !(marked ? Arrays.equals(Files.readAllBytes(mark), wanted) : isEmpty(path))) {
        throw new InvalidInput(
            path
                + " holds "
                + (marked ? "a report at other sizes" : "other files")
                + "; choose another folder with --out, or pass --overwrite");
      }
    } catch (IOException e) {
      throw Draft.cannotWrite(path, e);
    }
    Draft.replace(mark, wanted);
    return new PaperFolder(path);
  }

  /** Returns the output folder of a config. */
  Path of(String config) {
    return path.resolve("runs").resolve(config);
  }

  void publish(Map<String, byte[]> files) {
    files.forEach((name, bytes) -> Draft.replace(path.resolve(name), bytes));
  }

  /** File managers leave hidden files, and no result has such a name. */
  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(file -> String.valueOf(file.getFileName()).startsWith("."));
    }
  }
}
