package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.acceptance.Product;
import sun.misc.Signal;

/** Signals, damaged files, a full disk and a second process lose nothing. */
class InterruptionTest {
  private static Path config;
  private static Map<String, String> expected;

  @TempDir Path scratch;

  @BeforeAll
  static void runUndisturbed(@TempDir Path shared) {
    config = Runs.config(shared, Runs.LONG);
    expected = Runs.undisturbed(config);
  }

  /** Stops a run long before a checkpoint is due, and returns the one that the signal caused. */
  private Path stop(Path out, String signal, int status) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    ProcessBuilder command = Runs.command("run", config, "--out", out, "--threads", 1);
    // A build that a script starts in the background inherits an ignored SIGINT.
    command.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
    Process process = Runs.start(command, log);
    try {
      Runs.await("the task", 5, () -> !Runs.files(out, ".lock").isEmpty() || !process.isAlive());
      Thread.sleep(300);
      assertThat(Runs.call("status", out).out()).contains("0 done, 1 running");
      assertThat(Runs.files(out, ".checkpoint")).isEmpty();
      Product.run(new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid()))
          .succeeded();
      assertThat(process.waitFor()).as(Runs.text(log)).isEqualTo(status);
    } finally {
      process.destroyForcibly();
    }
    assertThat(Runs.text(log)).contains("The same command goes on").doesNotContain("Exception");
    assertThat(Runs.call("status", out).out()).contains("1 missing", "has a checkpoint");
    return Runs.files(out, ".checkpoint").get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "USR1"})
  void aSchedulersSignalSavesAndTheRunGoesOn(String signal) throws Exception {
    Path out = scratch.resolve("out");
    stop(out, signal, 128 + new Signal(signal).getNumber());
    assertThat(Runs.call("run", config, "--out", out).succeeded().err()).doesNotContain("damaged");
    assertThat(Runs.numbers(out)).isEqualTo(expected);
  }

  @Test
  void ctrlCSavesAndADamagedCheckpointIsComputedAgain() throws Exception {
    Path out = scratch.resolve("out");
    Path checkpoint = stop(out, "INT", 130);
    flip(checkpoint);
    assertThat(Runs.call("run", config, "--out", out).succeeded().err())
        .contains(checkpoint + " is damaged");
    assertThat(Runs.numbers(out)).isEqualTo(expected);
  }

  @Test
  void aDamagedOutcomeIsComputedAgain() throws IOException {
    Path sweep = Runs.config(scratch, Runs.SWEEP);
    Path out = scratch.resolve("out");
    Runs.call("run", sweep, "--out", out).succeeded();
    Map<String, String> whole = Runs.numbers(out);
    flip(Runs.files(out, ".outcome").get(0));
    assertThat(Runs.call("run", sweep, "--out", out).succeeded().err())
        .contains("is damaged", "2 of 3 tasks are done");
    assertThat(Runs.numbers(out)).isEqualTo(whole);
  }

  @Test
  void twoProcessesShareOneFolder() throws Exception {
    Path sweep =
        Runs.config(
            scratch,
            Runs.OTOC
                + "sites = 16, steps = 60, engine = dense\n"
                + "sweep { ensemble.az = { from = 0.1, to = 0.8, step = 0.1 } }");
    Path out = scratch.resolve("out");
    Path log = scratch.resolve("log");
    Process first = Runs.start(Runs.command("run", sweep, "--out", out, "--threads", 1), log);
    try {
      Product.run(Runs.command("run", sweep, "--out", out, "--threads", 1)).succeeded();
      assertThat(first.waitFor()).as(Runs.text(log)).isZero();
    } finally {
      first.destroyForcibly();
    }
    assertThat(Runs.numbers(out)).isEqualTo(Runs.undisturbed(sweep));
    assertThat(Runs.files(out, ".draft")).isEmpty();
  }

  /** The disk is a small tmpfs that only the script's own processes see. */
  @Test
  void aFullDiskIsAClearErrorAndSpoilsNothing() throws IOException {
    Path disk = Files.createDirectory(scratch.resolve("disk"));
    String mount = "unshare -rm mount -t tmpfs none \"$0\"";
    boolean possible =
        Product.run(new ProcessBuilder("sh", "-c", mount, disk.toString())).status() == 0;
    assumeTrue(possible, "this system lets no test mount a small disk of its own");
    Path sweep = Runs.config(scratch, Runs.SWEEP);
    Path before = scratch.resolve("before");
    Runs.call("run", sweep, "--out", before).succeeded();
    Runs.call("run", sweep, "--out", scratch.resolve("longer"), "--set", "steps=900").succeeded();
    // The disk fills at the manifest, at an outcome, and, given the outcomes, at the CSV files.
    String script =
        """
        mount -t tmpfs -o size=4m none disk || exit
        for pages in 0 2 8; do
          rm -rf disk/*; cp -r before disk/out
          if [ $pages = 8 ]; then cp -r longer/.scrambler/outcomes disk/out/.scrambler; fi
          head -c $((pages * 4096)) /dev/zero >disk/spare
          cat /dev/zero >disk/filler 2>/dev/null; rm disk/spare
          "$@" 2>err-$pages; echo $? >status-$pages
          cp -r disk/out full-$pages
        done
        """;
    ProcessBuilder command = Runs.command("run", sweep, "--out", "disk/out", "--set", "steps=900");
    command.command().addAll(0, List.of("unshare", "-rm", "sh", "-c", script, "sh"));
    Product.run(command.directory(scratch.toFile())).succeeded();

    Map<String, String> longer = Runs.numbers(scratch.resolve("longer"));
    for (int pages : List.of(0, 2, 8)) {
      Path full = scratch.resolve("full-" + pages);
      assertThat(scratch.resolve("status-" + pages)).hasContent("1");
      assertThat(Runs.text(scratch.resolve("err-" + pages)))
          .containsPattern("error: cannot write disk/out/.*: No space left on device")
          .doesNotContain("Exception");
      assertThat(Runs.numbers(full)).isEqualTo(Runs.numbers(before));
      assertThat(full.resolve("report.html")).hasSameBinaryContentAs(before.resolve("report.html"));
      assertThat(Runs.files(full, ".draft")).isEmpty();
      Runs.call("run", sweep, "--out", full, "--set", "steps=900").succeeded();
      assertThat(Runs.numbers(full)).isEqualTo(longer);
    }
    assertThat(Runs.text(scratch.resolve("err-8"))).contains("series.csv: No space");
  }

  private static void flip(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }
}
