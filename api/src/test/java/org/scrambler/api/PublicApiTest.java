package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins are built against this package, so it changes only on purpose, and is all documented. */
class PublicApiTest {
  private static final String PACKAGE = Component.class.getPackageName() + ".";
  private static final Path PINNED = Path.of("src/test/resources/public-api.txt");

  @Test
  void signaturesAreThePinnedOnes() throws IOException, ClassNotFoundException {
    List<String> actual = new ArrayList<>();
    for (Path source : sources()) {
      String name = source.getFileName().toString().replace(".java", "");
      if (!name.equals("package-info")) {
        describe(Class.forName(PACKAGE + name), actual);
      }
    }
    Path found = Files.write(Path.of("target/public-api.txt"), actual);
    assertThat(actual)
        .as(
            "after a deliberate change, copy api/%s to api/%s; a removal needs a new major version",
            found, PINNED)
        .containsExactlyElementsOf(Files.readAllLines(PINNED));
  }

  @Test
  void everyPublicElementHasSoundJavadoc(@TempDir Path classes) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> options =
          List.of(
              "-Xdoclint:all/protected",
              "-Xmaxwarns",
              "10000",
              "-proc:none",
              "-d",
              classes.toString());
      compiler
          .getTask(
              null, files, findings, options, null, files.getJavaFileObjectsFromPaths(sources()))
          .call();
    }
    // A comment's sentences name the parameters and the result, so tags need not repeat them.
    assertThat(findings.getDiagnostics())
        .filteredOn(finding -> finding.getKind() != Diagnostic.Kind.NOTE)
        .filteredOn(
            finding -> !finding.getMessage(Locale.ROOT).matches("no @(param|return|throws).*"))
        .isEmpty();
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/java", PACKAGE.split("\\.")))) {
      return files.sorted().toList();
    }
  }

  private static void describe(Class<?> type, List<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    lines.add(
        brief(
                Modifier.toString(type.getModifiers())
                    + (type.isSealed() ? " sealed " : " ")
                    + type.getName()
                    + Stream.concat(
                            Stream.ofNullable(type.getGenericSuperclass()),
                            Stream.of(type.getGenericInterfaces()))
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", " : ", "")))
            .strip());
    Stream.concat(
            Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::toGenericString),
            Stream.<Executable>concat(
                    Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(Executable::toGenericString))
        .map(member -> "  " + brief(member))
        .sorted()
        .forEach(lines::add);
    Stream.of(type.getDeclaredClasses())
        .sorted(Comparator.comparing(Class::getName))
        .forEach(inner -> describe(inner, lines));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String brief(String signature) {
    return signature.replace(PACKAGE, "").replaceAll("java\\.(lang|util)\\.", "");
  }
}
