package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.core.config.study.StudyReader;

/** What the project ships as an example passes {@code check}, without a warning. */
@ExtendWith(OutsidePlugin.Shared.class)
class ExamplesTest {
  /** What an example in the docs gets for a required key that it does not mention. */
  private static final Map<String, String> OTHERWISE =
      Map.of(
          "sites",
          "10",
          "steps",
          "20",
          "ensemble",
          "{ type = xyz, az = 0.5 }",
          "observable",
          "otoc");

  private static Components components;

  @BeforeAll
  static void open(@TempDir Path scratch, OutsidePlugin plugin) {
    components = new Components(scratch, plugin.jars());
  }

  @AfterAll
  static void close() {
    components.close();
  }

  @TestFactory
  Stream<DynamicTest> configs() throws IOException {
    StudyReader reader = new StudyReader(components.host());
    return files("configs", ".conf").stream()
        .map(
            file ->
                dynamicTest(
                    Product.ROOT.relativize(file).toString(),
                    () -> assertThat(reader.read(file, List.of()).warnings()).isEmpty()));
  }

  @TestFactory
  List<DynamicTest> examplesInTheDocs() throws IOException {
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    pages.add(Product.ROOT.resolve("README.md"));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages) {
      for (String example : Pages.examples(page, "hocon")) {
        tests.add(
            dynamicTest(
                page.getFileName() + ": " + example.lines().findFirst().orElse(""),
                () -> assertThat(components.read(completed(example)).warnings()).isEmpty()));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void theReferencePageIsCurrent(@TempDir Path home) throws IOException {
    ProcessBuilder plugins = Product.command("plugins", "--markdown");
    plugins.environment().put("HOME", home.toString());
    assertThat(Files.readString(Product.ROOT.resolve("docs/reference.md")))
        .as("to renew the page, run: bin/scrambler plugins --markdown > docs/reference.md")
        .isEqualToNormalizingNewlines(Product.run(plugins).succeeded().out());
  }

  private static String completed(String example) {
    if (example.contains("include \"")) {
      return example.replace("include \"", "include \"" + Product.ROOT + "/");
    }
    StringBuilder config = new StringBuilder(example);
    OTHERWISE.forEach(
        (key, value) -> {
          if (!Pattern.compile("(?m)^ *" + key + " *[={]").matcher(example).find()) {
            config.append(key + " = " + value + "\n");
          }
        });
    return config.toString();
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(Product.ROOT.resolve(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
