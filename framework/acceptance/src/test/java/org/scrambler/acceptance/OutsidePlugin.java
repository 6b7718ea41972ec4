package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.scrambler.cli.Main;
import org.scrambler.core.host.Kind;

/**
 * The project that {@code new-plugin diluted} writes outside the checkout, with the tutorial's
 * classes and the example of each other kind added, after the commands that it prints.
 *
 * @param project its folder
 * @param printed what those commands printed
 */
record OutsidePlugin(Path project, String printed) implements AutoCloseable {
  /** Gives tests the one project, which is built when the first asks for it. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == OutsidePlugin.class;
    }

    @Override
    public OutsidePlugin resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(OutsidePlugin.class, key -> build(), OutsidePlugin.class);
    }
  }

  /** Returns the folder with the jar. */
  Path jars() {
    return project.resolve("target");
  }

  /** Returns the config that {@code new-plugin my-KIND --kind KIND} wrote. */
  Path example(String kind) {
    return project.resolveSibling("my-" + kind).resolve("example.conf");
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(project.getParent());
  }

  private static OutsidePlugin build() {
    try {
      Path folder = Files.createTempDirectory("a stranger's folder");
      Path project = folder.resolve("diluted");
      ProcessBuilder builder = Product.command("new-plugin", "diluted").directory(folder.toFile());
      builder.environment().put("HOME", folder.toString());
      List<String> commands =
          Product.run(builder)
              .succeeded()
              .out()
              .lines()
              .filter(it -> it.startsWith("    "))
              .toList();
      for (String source : Pages.examples(Pages.TUTORIAL, "java")) {
        Matcher name = Pattern.compile("class (\\w+)").matcher(source);
        assertThat(name.find()).as("an example is a whole class").isTrue();
        String tree = name.group(1).endsWith("Test") ? "test" : "main";
        Files.writeString(
            project.resolve("src/" + tree + "/java/org/example/" + name.group(1) + ".java"),
            source);
      }
      // One build serves all kinds, as their projects differ only in name.
      System.setProperty("scrambler.home", Product.HOME.toString());
      for (Kind<?> kind : Kind.ALL) {
        Path other = folder.resolve("my-" + kind.key());
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said);
        int status = Main.execute(both, both, "new-plugin", other.toString(), "--kind", kind.key());
        assertThat(status).as(said::toString).isZero();
        PathUtils.copyDirectory(other.resolve("src"), project.resolve("src"));
      }
      builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
      builder.command("sh", "-ec", String.join("\n", commands));
      return new OutsidePlugin(project, Product.run(builder).succeeded().out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
