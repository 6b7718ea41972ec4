package org.scrambler.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The config file of a command, and the changes to it. */
public final class ConfigOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "The experiment, in HOCON or JSON.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a key of the file, as in --set ensemble.az=0.2. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  public Path file() {
    return file;
  }

  public List<String> overrides() {
    return List.copyOf(overrides);
  }
}
