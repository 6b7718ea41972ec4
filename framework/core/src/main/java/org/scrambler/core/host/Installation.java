package org.scrambler.core.host;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.scrambler.api.Machine;

/** The program and the machine that this process runs on. */
public final class Installation {
  /** The heap that configs, results and plots take, beside what engines allocate. */
  private static final long RESERVE = 96L << 20;

  private Installation() {}

  /** Returns Scrambler's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Returns the folder with bin/, lib/ and plugins/: the launcher's, or else this jar's. */
  public static Path home() {
    String named = System.getProperty("scrambler.home");
    try {
      Path home =
          named != null
              ? Path.of(named)
              : Path.of(
                      Installation.class
                          .getProtectionDomain()
                          .getCodeSource()
                          .getLocation()
                          .toURI())
                  .resolve("../..");
      return home.toAbsolutePath().normalize();
    } catch (URISyntaxException | FileSystemNotFoundException | IllegalArgumentException e) {
      return Path.of("").toAbsolutePath();
    }
  }

  /** Returns the folder in which users keep their own plugins; it need not exist. */
  public static Path userPlugins() {
    return userHome().resolve(".scrambler").resolve("plugins");
  }

  /** Returns the folder for what only makes starts quicker; it need not exist. */
  public static Path cache() {
    String named = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
    return (named.isEmpty() ? userHome().resolve(".cache") : Path.of(named)).resolve("scrambler");
  }

  private static Path userHome() {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
  }

  /**
   * Returns those that exist of the built-in plugins' folder, the given ones and the user's own. In
   * this order, a fresh build of a plugin wins over its installed copy.
   */
  public static List<Path> pluginFolders(Path home, Path... given) {
    return Stream.of(List.of(home.resolve("plugins")), List.of(given), List.of(userPlugins()))
        .flatMap(List::stream)
        .filter(Files::isDirectory)
        .toList();
  }

  /** Returns the cores and the memory that this process may use. */
  public static Machine machine() {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(
        threads(runtime.availableProcessors(), System.getenv()), usable(runtime.maxMemory()));
  }

  /** Returns the bytes of a heap that engines may allocate. */
  public static long usable(long heap) {
    return Math.max(heap / 2, heap - heap / 16 - RESERVE);
  }

  /** Returns a heap in which engines may allocate that many bytes. */
  public static long heapFor(long usable) {
    return ((usable + RESERVE) / 15 + 1) * 16;
  }

  /** Without cgroups or affinity a Slurm job sees every core of its node, not just its own. */
  static int threads(int visible, Map<String, String> environment) {
    return Stream.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> value.matches("[1-9][0-9]{0,5}"))
        .findFirst()
        .map(value -> Math.min(visible, Integer.parseInt(value)))
        .orElse(visible);
  }
}
