package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.scrambler.acceptance.Product;
import org.scrambler.cli.Main;
import org.scrambler.core.Scrambler;

/** What the tests of long runs share. */
final class Runs {
  /** An experiment that lacks only its size. */
  static final String OTOC =
      """
      ensemble { type = xyz, ax = 1, ay = 1, az = 0.5 }
      observable = otoc
      """;

  /** Three tasks that take no time. */
  static final String SWEEP =
      OTOC + "sites = 6, steps = 12, engine = dense, sweep { ensemble.az = [0.2, 0.4, 0.6] }\n";

  /** One task of a few seconds on one thread. */
  static final String LONG =
      OTOC + "sites = 20, steps = 160, boundary = periodic, engine = dense\n";

  static {
    System.setProperty("scrambler.home", Product.HOME.toString());
  }

  private Runs() {}

  static Path config(Path folder, String text) {
    try {
      return Files.writeString(Files.createTempFile(folder, "study", ".conf"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the launcher's command, to which words can be added. */
  static ProcessBuilder command(Object... arguments) {
    ProcessBuilder command = Product.command(words(arguments));
    return command.command(new ArrayList<>(command.command()));
  }

  /** Runs the command line in this process, which saves the start of another. */
  static Product.Ended call(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words(arguments));
    return new Product.Ended(status, out.toString(), err.toString());
  }

  /** Starts a command, with all that it prints going to a file. */
  static Process start(ProcessBuilder command, Path log) throws IOException {
    return command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Returns the CSV files of a fresh run that nothing disturbs. */
  static Map<String, String> undisturbed(Path config, String... overrides) {
    try (Scrambler scrambler = Scrambler.open()) {
      Path out = Files.createTempDirectory(config.getParent(), "undisturbed");
      assertThat(scrambler.runInto(out, config, overrides).failures()).isEmpty();
      return numbers(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of a folder's CSV files, by name. */
  static Map<String, String> numbers(Path folder) {
    Map<String, String> numbers = new TreeMap<>();
    files(folder, ".csv").forEach(file -> numbers.put(file.getFileName().toString(), text(file)));
    return numbers;
  }

  /** Returns the files below a folder that end so; none while a run is moving them. */
  static List<Path> files(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void await(String what, int pauseMillis, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for " + what).isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMillis));
    }
  }

  private static String[] words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
  }
}
