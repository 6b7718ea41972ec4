package org.scrambler.core.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scrambler.core.config.InvalidInput;

/** The folder of a report that is written whole each time. A hidden file marks it as that. */
public record ReportFolder(Path path) {
  /**
   * Makes or takes over the folder.
   *
   * @param mark the name of the hidden file
   * @param kind its content, which starts with the format's version
   * @param otherKind what a folder with other content there holds, for the user
   * @throws InvalidInput if it holds anything else than such a report, and that was not allowed
   */
  public static ReportFolder claim(
      Path path, String mark, String kind, String otherKind, boolean overwrite) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InvalidInput(path + " is a file; the output needs a folder");
    }
    Path file = path.resolve(mark);
    byte[] wanted = kind.getBytes(StandardCharsets.UTF_8);
    try {
      Files.createDirectories(path);
      boolean marked = Files.exists(file);
      if (!overwrite
          && !(marked ? Arrays.equals(Files.readAllBytes(file), wanted) : isEmpty(path))) {
        throw new InvalidInput(
            path
                + " holds "
                + (marked ? otherKind : "other files")
                + "; choose another folder with --out, or pass --overwrite");
      }
    } catch (IOException e) {
      throw Draft.cannotWrite(path, e);
    }
    Draft.replace(file, wanted);
    return new ReportFolder(path);
  }

  /** Writes the files, by name. */
  public void publish(Map<String, byte[]> files) {
    files.forEach((name, bytes) -> Draft.replace(path.resolve(name), bytes));
  }

  /** Deletes the files with such a name, which an earlier report has left. */
  public void remove(Predicate<String> outdated) {
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.filter(one -> outdated.test(name(one))).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw Draft.cannotWrite(path, e);
    }
  }

  /** File managers leave hidden files, but one of Scrambler's own is another command's mark. */
  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(ReportFolder::name)
          .allMatch(name -> name.startsWith(".") && !name.startsWith(".scrambler"));
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
