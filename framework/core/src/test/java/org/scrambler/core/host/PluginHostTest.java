package org.scrambler.core.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Chain;
import org.scrambler.api.Component;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Machine;
import org.scrambler.api.Settings;

/** Real jars, compiled here: each fault gets one message, and leaves the other plugins working. */
class PluginHostTest {
  private static final String INDEX = "META-INF/extensions.idx";
  private static final Settings TWO = Settings.of(new Chain(2, 2), Map.of());
  private static final String SOURCE =
      """
      package trial;

      import org.scrambler.api.*;

      public class Trials {
        public static class Good implements Ensemble {
          public String name() { return getClass().getSimpleName().toLowerCase(java.util.Locale.ROOT); }
          public String summary() { return "On trial."; }
          public Gates gates(Settings settings) { return Gates.fixed(ComplexMatrix.identity(4)); }
        }
        public static class Other extends Good {}
        public static class Twin extends Good { public String name() { return "good"; } }
        public static class Shouting extends Good { public String name() { return "My Gate"; } }
        public static class Throwing extends Good {
          public Throwing() { throw new IllegalStateException("no licence"); }
        }
        public static class Static extends Good { static final int N = Integer.parseInt("x"); }
        public static class Needy extends Good { public Needy(int n) {} }
        public static class Helper {}
        public static class Lacking extends Good { final Object helper = new Helper(); }
        public static class Late extends Good {
          public Gates gates(Settings settings) { return new Helper() == null ? null : null; }
        }
        public static class Aliased extends Good {
          public java.util.List<String> aliases() { return java.util.List.of("good"); }
        }
        public static class Xyz extends Good {}
        public static class Injected extends Good {
          final Machine machine;
          final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(getClass());
          @jakarta.inject.Inject public Injected(Machine machine) { this.machine = machine; }
          public String summary() { return machine.threads() + " threads"; }
        }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(classes.resolve("Trials.java"), SOURCE);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
        .isZero();
    Files.delete(classes.resolve("trial/Trials$Helper.class"));
  }

  @BeforeEach
  void addAGoodJar() throws IOException {
    write("a.jar", Map.of(), contents("Good"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Twin     | the ensemble name 'good' is taken by
          Shouting | lower-case words with hyphens, got 'My Gate'
          Throwing | IllegalStateException: no licence (Trials.java:15)
          Static   | NumberFormatException
          Needy    | needs a public constructor
          Lacking  | the class trial.Trials$Helper is missing
          Absent   | the class trial.Trials$Absent is missing
          """)
  void aFaultyComponentLeavesItsWholeJarOut(String component, String cause) throws IOException {
    write("b.jar", Map.of(), contents("Other", component));
    assertLeftOut(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "Plugin-Requires, 2.0.0, needs API version 2.0.0",
    "Plugin-Requires, 1.99.0, needs API version 1.99.0",
    "Plugin-Requires, 0.9.0, needs API version 0.9.0",
    "Plugin-Requires, >=3.0.0, needs API version >=3.0.0",
    "Plugin-Requires, soon, needs API version soon",
    "Plugin-Id, a.jar, is taken by",
    "Plugin-Id, '', has no Plugin-Id",
    "Plugin-Dependencies, a.jar, cannot depend on each other",
    "Plugin-Class, trial.Nothing, trial.Nothing is missing"
  })
  void aFaultyManifestLeavesItsJarOut(String key, String value, String cause) throws IOException {
    write("b.jar", Map.of(key, value), contents("Other"));
    assertLeftOut(cause);
  }

  @Test
  void aJarNeedsAnIndex() throws IOException {
    Map<String, byte[]> contents = contents("Other");
    contents.remove(INDEX);
    write("b.jar", Map.of(), contents);
    assertLeftOut("no extension index");
  }

  @Test
  void aJarMustBeAJar() throws IOException {
    Files.writeString(folder.resolve("b.jar"), "half a download");
    Files.writeString(folder.resolve("._a.jar"), "what macOS leaves");
    assertLeftOut("cannot be read as a jar");
  }

  @Test
  void aClassForALaterJavaSaysSo() throws IOException {
    Map<String, byte[]> contents = contents("Other");
    contents.get("trial/Trials$Other.class")[7] = 127;
    write("b.jar", Map.of(), contents);
    assertLeftOut("compiled for a newer Java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1.0", "1.0.0", "1.0", "1.0.0-SNAPSHOT", ">=1.0.0", "*"})
  void aSnapshotThatNeedsThisApiLoads(String required) throws IOException {
    write(
        "b.jar",
        Map.of("Plugin-Requires", required, "Plugin-Version", "0.1-SNAPSHOT"),
        contents("Other"));
    try (PluginHost host = open()) {
      assertThat(host.warnings()).isEmpty();
      assertThat(host.find(Kind.ENSEMBLE, "other").orElseThrow().plugin().version())
          .isEqualTo("0.1-SNAPSHOT");
    }
  }

  @Test
  void ownCopiesOfTheApiAndOfSlf4jDoNoHarm() throws IOException {
    Map<String, byte[]> contents = contents("Injected");
    for (Class<?> type :
        List.of(
            Component.class,
            Ensemble.class,
            Gates.class,
            Machine.class,
            Settings.class,
            org.pf4j.ExtensionPoint.class,
            jakarta.inject.Inject.class,
            org.slf4j.Logger.class,
            org.slf4j.LoggerFactory.class)) {
      String name = type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream("/" + name)) {
        contents.put(name, in.readAllBytes());
      }
    }
    write("b.jar", Map.of(), contents);
    try (PluginHost host = open()) {
      assertThat(host.warnings()).isEmpty();
      Ensemble ensemble = host.find(Kind.ENSEMBLE, "injected").orElseThrow().component();
      assertThat(ensemble.summary()).isEqualTo("3 threads");
      assertThat(ensemble.gates(TWO).average()).isPresent();
    }
  }

  @Test
  void aLaterFailureNamesTheJar() throws IOException {
    Files.delete(folder.resolve("a.jar"));
    write("b.jar", Map.of(), contents("Late"));
    try (PluginHost host = open()) {
      Ensemble late = host.find(Kind.ENSEMBLE, "late").orElseThrow().component();
      assertThat(host.explain(catchThrowable(() -> late.gates(TWO))))
          .contains("b.jar failed: the class trial.Trials$Helper is missing");
    }
  }

  @Test
  void aUsersPluginKeepsANameAndAnIdThatAreBuiltIn() throws IOException {
    Map<String, String> id = Map.of("Plugin-Id", "scrambler-new");
    write("a.jar", id, contents("Good", "Injected"));
    Files.createDirectory(folder.resolve("mine"));
    write("mine/b.jar", id, contents("Twin", "Other"));
    try (PluginHost host =
        PluginHost.open(List.of(folder, folder.resolve("mine")), new Machine(1, 1))) {
      assertThat(host.warnings()).isEmpty();
      assertThat(host.notes()).singleElement().asString().contains("'good'", "b.jar", "rename");
      assertThat(host.components(Kind.ENSEMBLE))
          .map(one -> one.component().name() + " of " + one.plugin().id())
          .containsExactly(
              "good of scrambler-new",
              "injected of scrambler-new (built in)",
              "other of scrambler-new");
    }
  }

  @Test
  void aBuiltInAliasYieldsAloneWhereverTheUsersJarIs() throws IOException {
    write("z.jar", Map.of("Plugin-Id", "scrambler-new"), contents("Aliased"));
    try (PluginHost host = open()) {
      assertThat(host.notes()).singleElement().asString().endsWith("write aliased to use that");
      assertThat(host.components(Kind.ENSEMBLE))
          .map(Provided::names)
          .containsExactly(List.of("aliased"), List.of("good"));
    }
  }

  @Test
  void aNameOfTheFirstReleaseStaysBuiltInAndAJarThatIsLeftOutTakesNoName() throws IOException {
    write("a.jar", Map.of("Plugin-Id", "scrambler-new"), contents("Good", "Xyz"));
    write("b.jar", Map.of(), contents("Twin", "Xyz"));
    try (PluginHost host = open()) {
      assertThat(host.warnings()).singleElement().asString().contains("'xyz' is taken by");
      assertThat(host.notes()).isEmpty();
      assertThat(host.components(Kind.ENSEMBLE))
          .hasSize(2)
          .allMatch(one -> one.plugin().isBuiltIn());
    }
  }

  private void assertLeftOut(String cause) {
    try (PluginHost host = open()) {
      assertThat(host.warnings())
          .singleElement()
          .asString()
          .startsWith(folder.resolve("b.jar") + ": ")
          .contains(cause)
          .hasLineCount(1);
      assertThat(host.components(Kind.ENSEMBLE))
          .singleElement()
          .satisfies(good -> assertThat(good.plugin().id()).isEqualTo("a.jar"))
          .satisfies(good -> assertThat(good.component().gates(TWO).isRandom()).isFalse());
    }
  }

  private PluginHost open() {
    return PluginHost.open(List.of(folder, folder), new Machine(3, 1L << 30));
  }

  /** Returns all the classes, and an index of those components. */
  private static Map<String, byte[]> contents(String... components) throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    try (Stream<Path> files = Files.list(classes.resolve("trial"))) {
      for (Path file : files.toList()) {
        contents.put("trial/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    String index = "trial.Trials$" + String.join("\ntrial.Trials$", components);
    contents.put(INDEX, index.getBytes(java.nio.charset.StandardCharsets.UTF_8));
    return contents;
  }

  private void write(String name, Map<String, String> entries, Map<String, byte[]> contents)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Plugin-Id", name);
    attributes.putValue("Plugin-Version", "1.0.0");
    entries.forEach(attributes::putValue);
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
      for (Map.Entry<String, byte[]> entry : contents.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
