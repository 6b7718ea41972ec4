package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The packaged program, run as a user runs it. */
public final class Product {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("scrambler.root"));

  /** The unpacked package: bin, lib, plugins, configs and sdk. */
  public static final Path HOME = ROOT.resolve("framework/distribution/target/home");

  private static final int MINUTES_ALLOWED = 10;

  /** How a process ended. */
  public record Ended(int status, String out, String err) {
    /** Returns this, or fails the test with the process's messages. */
    public Ended succeeded() {
      assertThat(status).as("exit status, after:%n%s%s", out, err).isZero();
      return this;
    }
  }

  private Product() {}

  /** Returns the launcher's command, with a heap of 2 GiB. */
  public static ProcessBuilder command(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(HOME.resolve("bin/scrambler").toString()), Stream.of(arguments))
                .toList());
    builder.environment().put("SCRAMBLER_MEMORY", "2g");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", HOME.resolveSibling("cache").toString());
    return builder;
  }

  /** Runs the launcher to its end. */
  public static Ended run(String... arguments) {
    return run(command(arguments));
  }

  /** Runs any command to its end. */
  public static Ended run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("scrambler", ".out");
      Path err = Files.createTempFile("scrambler", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES))
            .as("%s ends", builder.command())
            .isTrue();
        return new Ended(process.exitValue(), text(out), text(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  /** Returns the rows of a CSV file, each by column name. */
  public static List<Map<String, String>> rows(Path csv) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(csv, StandardCharsets.UTF_8, format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
