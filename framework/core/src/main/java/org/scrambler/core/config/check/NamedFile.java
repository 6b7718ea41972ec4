package org.scrambler.core.config.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.text.Remark;

/** Puts a file's content in the place of its name, so that a stored config needs no other file. */
final class NamedFile {
  private NamedFile() {}

  /**
   * Returns the plain value of an {@link org.scrambler.api.Option#file}.
   *
   * @param name a path from the folder of the file that names it, or else a plain value already
   * @throws Refusal under {@code key}, if the file cannot be read
   */
  static String content(String key, String name, Remark place) {
    if (name.startsWith("data:,") || name.startsWith("data:;base64,")) {
      return name;
    }
    byte[] bytes;
    try {
      Path folder = Path.of(place.isOverride() ? "" : place.source());
      bytes = read(key, folder.resolveSibling(name.strip()));
    } catch (InvalidPathException e) {
      throw new Refusal(key, "must be the name of a file, got " + name);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    // Bytes that are no UTF-8 became U+FFFD.
    boolean readable =
        text.chars().allMatch(c -> c >= ' ' ? c < 0xfdd0 : c == '\n' || c == '\r' || c == '\t');
    return readable ? "data:," + text : "data:;base64," + Base64.getEncoder().encodeToString(bytes);
  }

  private static byte[] read(String key, Path file) {
    if (!Files.isRegularFile(file)) {
      String name = file.toString();
      throw new Refusal(
          key,
          Files.isDirectory(file)
              ? name + " is a folder, not a file"
              : "there is no file " + name + "; a path starts at the folder of the config");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new Refusal(
            key, file + " is larger than the limit of " + Limits.FILE_BYTES + " bytes");
      }
      return bytes;
    } catch (AccessDeniedException e) {
      throw new Refusal(key, "no permission to read " + file);
    } catch (IOException e) {
      throw new Refusal(key, file + " cannot be read: " + e.getMessage());
    }
  }
}
