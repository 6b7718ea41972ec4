package org.scrambler.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Machine;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Installation;
import picocli.CommandLine.Option;

/** The options that say which plugins and how much of the machine a command uses. */
public final class HostOptions {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; no result depends on it. Default: all cores.")
  private @Nullable Integer threads;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A further folder of plugin jars, beside ~/.scrambler/plugins. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  /** Returns the threads asked for, if any were. */
  public OptionalInt threads() {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new InvalidInput("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
  }

  /** Returns what a run may use. */
  public Machine machine() {
    Machine whole = Installation.machine();
    return new Machine(threads().orElse(whole.threads()), whole.memory());
  }

  /** Returns the folders of plugins: the built-in ones, those given, and the user's own. */
  public List<Path> folders() {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path folder : plugins) {
      if (!Files.isDirectory(folder)) {
        throw new InvalidInput("--plugins must name a folder of jars, and " + folder + " is none");
      }
      folders.add(folder.toAbsolutePath().normalize());
    }
    return Installation.pluginFolders(Installation.home(), folders.toArray(Path[]::new));
  }
}
