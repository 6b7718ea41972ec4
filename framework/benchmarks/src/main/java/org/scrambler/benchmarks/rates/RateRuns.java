package org.scrambler.benchmarks.rates;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scrambler.api.Machine;
import org.scrambler.benchmarks.rates.RateTrial.Comparison;
import org.scrambler.core.Scrambler;
import org.scrambler.core.results.Result;
import org.scrambler.core.results.Results;

/** Runs configs in this process, each once. */
final class RateRuns implements AutoCloseable {
  /** The trials are too small to gain from more threads. */
  private final Scrambler scrambler = Scrambler.open(new Machine(1, 2L << 30));

  private final Map<String, Result> done = new HashMap<>();

  /** Runs the first trials of a kind. */
  List<Comparison> compare(RateTrials kind, int count) {
    return IntStream.range(0, count)
        .mapToObj(kind::trial)
        .flatMap(trial -> trial.compare(this::result).stream())
        .toList();
  }

  Result result(String config) {
    return done.computeIfAbsent(config, this::run);
  }

  private Result run(String config) {
    try {
      Path file = Files.writeString(Files.createTempFile("rates", ".conf"), config);
      try {
        Results results = scrambler.run(file);
        if (!results.failures().isEmpty()) {
          throw new IllegalStateException(config + ": " + results.failures().get(0).cause());
        }
        return results.results().get(0);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    scrambler.close();
  }
}
