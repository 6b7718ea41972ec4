package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.acceptance.Product;

/**
 * Four kinds of run are each killed five times, and must end with the bytes of an undisturbed run.
 */
class KillTest {
  private static final int KILLED = 128 + 9;

  @TempDir Path scratch;

  /**
   * A moment is a seeded delay after something happens in the folder, so that kills fall into the
   * claim, the work and the writing of results on a machine of any speed.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | sites = 12, steps = 400, engine = dense, sweep { boundary = [open, periodic] }
          2 | sites = 24, steps = 120, engine = mps
          3 | sites = 8, steps = 16, dynamics = sampled, samples = 200
          4 | sites = 12, steps = 100, dynamics = floquet, engine = state-vector
          """)
  void killedRunsEndLikeUndisturbedOnes(long seed, String settings) throws Exception {
    Path config = Runs.config(scratch, Runs.OTOC + settings);
    Path out = scratch.resolve("out");
    Map<String, String> expected = Runs.undisturbed(config);
    Random random = new Random(seed);

    kill(config, out, 0, () -> Files.exists(out.resolve(".scrambler")), random.nextInt(20));
    for (int round = 0; round < 3; round++) {
      List<Long> before = saves(out);
      kill(config, out, 0, () -> !before.containsAll(saves(out)), random.nextInt(30));
    }
    kill(
        config,
        out,
        60,
        () -> Files.exists(out.resolve(".scrambler/files.json")),
        random.nextInt(3));
    assertThat(expected).containsAllEntriesOf(Runs.numbers(out));

    Product.Ended last = Runs.call("run", config, "--out", out).succeeded();
    assertThat(last.err()).doesNotContain("damaged", "kept-");
    assertThat(Runs.numbers(out)).isEqualTo(expected);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  private void kill(Path config, Path out, int interval, BooleanSupplier event, int millis)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    Process process =
        Runs.start(
            Runs.command("run", config, "--out", out, "--checkpoint-seconds", interval), log);
    try {
      Runs.await("the moment", 4, () -> event.getAsBoolean() || !process.isAlive());
      Thread.sleep(millis);
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.waitFor()).as(Runs.text(log)).isEqualTo(KILLED);
    assertThat(Runs.text(log)).doesNotContain("damaged", "error");
  }

  /** Returns the times at which checkpoints and outcomes were written. */
  private static List<Long> saves(Path out) {
    return Stream.of(".checkpoint", ".outcome")
        .flatMap(ending -> Runs.files(out, ending).stream())
        .map(file -> file.toFile().lastModified())
        .filter(time -> time > 0)
        .toList();
  }
}
