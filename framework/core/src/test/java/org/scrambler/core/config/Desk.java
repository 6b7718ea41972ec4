package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.scrambler.api.Machine;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.PluginHost;

/** Reads texts as the file {@code a.conf}, in a folder with a space in its name. */
final class Desk {
  /** A valid config of four lines. */
  static final String CLEAN =
      """
      sites = 60
      steps = 8
      ensemble { type = ising, az = 0.5 }
      observable = purity
      """;

  private static final Path FOLDER;
  private static final StudyReader READER;

  static {
    try {
      FOLDER = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "my configs");
      Toys.writeJar(FOLDER.resolve("toys.jar"));
      READER = new StudyReader(PluginHost.open(List.of(FOLDER), new Machine(1, 1L << 30)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Desk() {}

  static Path write(String name, byte[] content) {
    try {
      Files.createDirectories(FOLDER.resolve(name).getParent());
      return Files.write(FOLDER.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Study read(Path file, String... overrides) {
    return READER.read(file, List.of(overrides));
  }

  static Study read(String text, String... overrides) {
    return read(write("a.conf", text), overrides);
  }

  /** Returns the canonical config of the first experiment. */
  static Map<String, Object> config(String text, String... overrides) {
    return read(text, overrides).setups().get(0).config();
  }

  /** Returns the value of {@code az} when it is written so. */
  static double az(String written) {
    return ((Number) option(config(CLEAN.replace("0.5", written)), "ensemble", "az")).doubleValue();
  }

  static Object option(Map<String, Object> config, String kind, String name) {
    return ((Map<?, ?>) config.get(kind)).get(name);
  }

  /** Returns why a text is refused; nothing if it is not. */
  static List<String> problems(String text, String... overrides) {
    return problems(write("a.conf", text), overrides);
  }

  static List<String> problems(Path file, String... overrides) {
    InvalidInput refusal = catchThrowableOfType(InvalidInput.class, () -> read(file, overrides));
    return refusal == null ? List.of() : brief(refusal.problems());
  }

  static List<String> warnings(String text, String... overrides) {
    return brief(read(text, overrides).warnings());
  }

  static List<String> notes(String text, String... overrides) {
    return brief(read(text, overrides).notes());
  }

  static GateStudy gates(String text) {
    return READER.readGates(write("a.conf", text), List.of());
  }

  static List<String> brief(List<String> remarks) {
    return remarks.stream().map(remark -> remark.replace(FOLDER + File.separator, "")).toList();
  }
}
