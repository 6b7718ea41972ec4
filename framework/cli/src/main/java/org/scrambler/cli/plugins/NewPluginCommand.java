package org.scrambler.cli.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scrambler new-plugin}: a Maven project that builds anywhere, without the checkout. */
@Command(
    name = "new-plugin",
    description = "Writes a small Maven project with one component, its test and a config.",
    footer =
        "%nIt prints the commands that build and run the plugin. docs/plugins.md has a tutorial.")
public final class NewPluginCommand implements Runnable {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "NAME",
      description = "The folder to make. Its last part names the component, as in my-gates.")
  private Path folder = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = KindNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private String kindName = Kind.ENSEMBLE.key();

  /** The values of {@code --kind}. */
  static final class KindNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Kind.ALL.stream().map(Kind::key).iterator();
    }
  }

  @Override
  public void run() {
    Kind<?> kind =
        Kind.of(kindName.toLowerCase(Locale.ROOT))
            .orElseThrow(
                () ->
                    new InvalidInput(
                        "--kind must be one of "
                            + String.join(", ", new KindNames())
                            + "; got "
                            + kindName));
    String spi = kind.type().getSimpleName();
    String name = componentName();
    String type =
        Stream.of(name.split("-"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining("", "", spi));
    Path source = Path.of("src/main/java/org/example", type + ".java");
    Map<String, Path> files =
        Map.of(
            "pom.xml",
            Path.of("pom.xml"),
            spi + ".conf",
            Path.of("example.conf"),
            spi + ".java",
            source,
            spi + "Test.java",
            Path.of("src/test/java/org/example", type + "Test.java"));
    try {
      requireFree(kind, name);
      Map<String, Path> jars =
          Map.of(
              "scrambler-api.jar",
              sdkJar("scrambler-api"),
              "scrambler-testkit.jar",
              sdkJar("scrambler-testkit"));
      for (Map.Entry<String, Path> file : files.entrySet()) {
        String text =
            template(file.getKey())
                .replace("@NAME@", name)
                .replace("@CLASS@", type)
                .replace("@API@", PluginHost.API_VERSION);
        write(file.getValue(), text.getBytes(StandardCharsets.UTF_8));
      }
      for (Map.Entry<String, Path> jar : jars.entrySet()) {
        // Not a copy, which would be read-only if the installation is.
        write(Path.of("sdk", jar.getKey()), Files.readAllBytes(jar.getValue()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the project in " + folder + ": " + e, e);
    }
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "Wrote the %s %s in %s. Build it and run it:%n%n"
                + "    cd %s%n    mvn package%n    %s run example.conf --plugins target%n%n"
                + "To have it in every run, copy target/%s.jar into %s.%n"
                + "The API's Javadoc and sources are in %s.%n",
            kind.key(),
            name,
            folder.resolve(source),
            quoted(folder.toAbsolutePath().normalize()),
            quoted(launcher()),
            name,
            Installation.userPlugins(),
            Installation.home().resolve("sdk"));
  }

  /** Takes MyGates and my_gates for my-gates. */
  private String componentName() {
    String typed = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    String name = typed.replaceAll("(?<=[a-z0-9])(?=[A-Z])|[_ ]", "-").toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InvalidInput(
          "a plugin's name must be words of the letters a-z and digits, with hyphens between them,"
              + " and start with a letter, as in my-gates; got "
              + typed);
    }
    return name;
  }

  private void requireFree(Kind<?> kind, String name) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> contents = Files.list(folder)) {
        if (contents.findAny().isPresent()) {
          throw new InvalidInput(folder + " is not empty; choose another name");
        }
      }
    } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new InvalidInput(folder + " exists already; choose another name");
    }
    try (PluginHost host =
        PluginHost.open(Installation.pluginFolders(Installation.home()), Installation.machine())) {
      Optional<Path> owner = host.find(kind, name).map(other -> other.plugin().path());
      if (owner.isPresent()) {
        throw new InvalidInput(
            "the "
                + kind.key()
                + " name '"
                + name
                + "' is taken by "
                + owner.get()
                + "; choose another");
      }
    }
  }

  private void write(Path file, byte[] content) throws IOException {
    Path target = folder.resolve(file);
    Files.createDirectories(target.toAbsolutePath().getParent());
    Files.write(target, content, StandardOpenOption.CREATE_NEW);
  }

  private static String template(String name) throws IOException {
    try (InputStream in =
        NewPluginCommand.class.getResourceAsStream("templates/" + name + ".template")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Path sdkJar(String artifact) throws IOException {
    Path sdk = Installation.home().resolve("sdk");
    try (Stream<Path> files = Files.list(sdk)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches(artifact + "-.*\\.jar"))
          .findFirst()
          .orElseThrow(() -> new NoSuchFileException(sdk + " has no " + artifact + " jar"));
    }
  }

  /** In a checkout, the launcher that rebuilds stands beside configs/, not in the built home. */
  private static Path launcher() {
    Path configs =
        Path.of(
            System.getProperty(
                "scrambler.configs", Installation.home().resolve("configs").toString()));
    return configs
        .resolveSibling("bin")
        .resolve(WINDOWS ? "scrambler.cmd" : "scrambler")
        .normalize();
  }

  private static String quoted(Path path) {
    String text = path.toString();
    if (WINDOWS) {
      return '"' + text + '"';
    }
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
