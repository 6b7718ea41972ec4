package org.scrambler.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times kernels, the product and the baselines, and prints what a suite finds. */
public final class Bench implements AutoCloseable {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("scrambler.root", "."));

  private static final int MOST_ARCHIVE_SECONDS = 60;

  private final Path scratch = Files.createTempDirectory("scrambler-benchmark");
  private final Map<Path, Path> caches = new HashMap<>();
  private int runs;
  private boolean allMet = true;

  /**
   * A process that ended well.
   *
   * @param seconds its wall time
   * @param output its standard output
   */
  public record Timed(double seconds, String output) {}

  /**
   * A run of the product.
   *
   * @param seconds its wall time, from the launcher's start to the last plot
   * @param out its output folder
   */
  public record Run(double seconds, Path out) {}

  Bench() throws IOException {}

  /** Runs {@code python3} in the baselines' folder, with more environment variables. */
  public Timed python(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("python3", "-B"), Stream.of(arguments)).toList())
            .directory(ROOT.resolve("framework/benchmarks/baselines").toFile());
    // These would hold OpenBLAS to the kernels of another CPU, and flatter every ratio.
    builder.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    builder.environment().putAll(environment);
    return time(builder);
  }

  /** Runs the packaged {@code scrambler run} on a config's text, into a new folder. */
  public Run product(String config, String... options) throws IOException, InterruptedException {
    return warmed(ROOT.resolve("framework/distribution/target/home"), config, options);
  }

  /** Runs release 1.0.0 likewise, if SCRAMBLER_RELEASE names the folder of its package. */
  public Optional<Run> release(String config, String... options)
      throws IOException, InterruptedException {
    String home = System.getenv("SCRAMBLER_RELEASE");
    return home == null ? Optional.empty() : Optional.of(warmed(Path.of(home), config, options));
  }

  private Run warmed(Path home, String config, String... options)
      throws IOException, InterruptedException {
    if (!caches.containsKey(home)) {
      caches.put(home, scratch.resolve("cache-" + caches.size()));
      // The first run makes the launcher's class archive, in the background.
      launch(home, "sites = 4, steps = 4, ensemble = haar, observable = otoc");
      for (int waited = 0; waited < MOST_ARCHIVE_SECONDS && !hasArchive(home); waited++) {
        TimeUnit.SECONDS.sleep(1);
      }
    }
    return launch(home, config, options);
  }

  private Path cache(Path home) {
    return Objects.requireNonNull(caches.get(home));
  }

  private boolean hasArchive(Path home) {
    File[] places = cache(home).resolve("scrambler").toFile().listFiles(File::isDirectory);
    return places != null
        && Stream.of(places)
            .map(File::list)
            .filter(Objects::nonNull)
            .anyMatch(files -> files.length == 1 && files[0].endsWith(".jsa"));
  }

  private Run launch(Path home, String config, String... options)
      throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve(++runs + ".conf"), config);
    Path out = scratch.resolve("out-" + runs);
    Path launcher = home.resolve("bin/scrambler");
    List<String> command =
        new ArrayList<>(
            List.of(launcher.toString(), "run", file.toString(), "--out", out.toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("XDG_CACHE_HOME", cache(home).toString());
    return new Run(time(builder).seconds(), out);
  }

  private Timed time(ProcessBuilder builder) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    long start = System.nanoTime();
    int status =
        builder.redirectOutput(output.toFile()).redirectError(errors.toFile()).start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(
          builder.command() + " ended with status " + status + ":\n" + Files.readString(errors));
    }
    return new Timed(seconds, Files.readString(output));
  }

  /**
   * Runs a class's JMH benchmarks, and returns the mean seconds of a call, by the method's name
   * followed by its parameters, such as {@code gate qubits=18}.
   */
  public Map<String, Double> jmh(Class<?> benchmarks, String... javaOptions) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Pattern.quote(benchmarks.getCanonicalName() + "."))
        .jvmArgsAppend(javaOptions)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    Map<String, Double> seconds = new TreeMap<>();
    try {
      for (RunResult result : new Runner(options.build()).run()) {
        StringBuilder name = new StringBuilder(result.getPrimaryResult().getLabel());
        for (String key : result.getParams().getParamsKeys()) {
          name.append(' ').append(key).append('=').append(result.getParams().getParam(key));
        }
        seconds.put(name.toString(), result.getPrimaryResult().getScore());
      }
    } catch (RunnerException failed) {
      throw new IllegalStateException("JMH could not run " + benchmarks.getName(), failed);
    }
    return seconds;
  }

  /** Prints how many times as fast as a baseline we are; a target of 0 is none. */
  public void ratio(String what, double baselineSeconds, double seconds, double target) {
    double ratio = baselineSeconds / seconds;
    String text =
        String.format(
            Locale.ROOT, "%.1f times (%.3g s against %.3g s)", ratio, seconds, baselineSeconds);
    if (target > 0) {
      check(what, text + ", target " + target, ratio >= target);
    } else {
      figure(what, text);
    }
  }

  /** Prints a figure that has a target, and whether it is met. */
  public void check(String what, String text, boolean met) {
    allMet &= met;
    figure(what, text + (met ? ": met" : ": MISSED"));
  }

  /** Prints a figure. */
  public void figure(String what, String text) {
    System.out.printf(Locale.ROOT, "  %-56s %s%n", what, text);
  }

  boolean allMet() {
    return allMet;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
