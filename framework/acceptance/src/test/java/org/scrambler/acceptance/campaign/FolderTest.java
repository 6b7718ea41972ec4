package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.acceptance.Product;

/** What a run does with a folder that holds something already. */
class FolderTest {
  @TempDir Path scratch;

  private Path out() {
    return scratch.resolve("out");
  }

  private Product.Ended run(String text, String... more) {
    Object[] arguments = new Object[4 + more.length];
    System.arraycopy(
        new Object[] {"run", Runs.config(scratch, text), "--out", out()}, 0, arguments, 0, 4);
    System.arraycopy(more, 0, arguments, 4, more.length);
    return Runs.call(arguments);
  }

  private Map<String, String> fresh(String text) {
    return Runs.undisturbed(Runs.config(scratch, text));
  }

  @Test
  void moreSweepValuesComputeOnlyThose() throws IOException {
    run(Runs.SWEEP).succeeded();
    List<Path> outcomes = Runs.files(out(), ".outcome");
    for (Path outcome : outcomes) {
      Files.setLastModifiedTime(outcome, FileTime.fromMillis(1000));
    }
    String more = Runs.SWEEP.replace("0.4", "0.3, 0.4") + "title = Renamed";
    assertThat(run(more).succeeded().err()).contains("3 of 4 tasks are done already");
    assertThat(outcomes).hasSize(3).allMatch(file -> file.toFile().lastModified() == 1000);
    assertThat(Runs.numbers(out())).isEqualTo(fresh(more));
  }

  @Test
  void moreSamplesKeepTheBatchesThatAreDone() {
    String sampled = Runs.OTOC + "sites = 8, steps = 8, dynamics = sampled, samples = ";
    run(sampled + 700).succeeded();
    assertThat(run(sampled + 1500).succeeded().err()).contains("tasks are done already");
    assertThat(Runs.numbers(out())).isEqualTo(fresh(sampled + 1500));
    assertThat(run(sampled + 700).err()).contains("a larger run (1500 samples)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "engine = dense",
        "engine = dense, trajectory = observable, geometry = staircase",
        "engine = mps",
        "dynamics = floquet, engine = state-vector",
        "dynamics = sampled, samples = 10"
      })
  void moreStepsGiveTheNumbersOfOneLongerRun(String settings) {
    String text = Runs.OTOC + settings + ", sites = 10, steps = ";
    run(text + 4).succeeded();
    run(text + 14).succeeded();
    run(text + 30).succeeded();
    assertThat(Runs.numbers(out())).isEqualTo(fresh(text + 30));
  }

  @Test
  void anotherExperimentNeedsTheFlag() {
    run(Runs.SWEEP + "trajectory = observable").succeeded();
    Map<String, String> before = Runs.numbers(out());
    String other = Runs.OTOC + "sites = 8, steps = 4";

    Product.Ended refused = run(other);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("a different experiment", "--overwrite");
    assertThat(Runs.numbers(out())).isEqualTo(before);

    run(other, "--overwrite").succeeded();
    assertThat(Runs.numbers(out())).isEqualTo(fresh(other)).doesNotContainKey("trajectory.csv");
  }

  @Test
  void aUsersFilesNeedTheFlagAndOutliveIt() throws IOException {
    Files.writeString(Files.createDirectory(out()).resolve("series.csv"), "mine");

    Product.Ended refused = run(Runs.SWEEP);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("not Scrambler's (series.csv)", "--overwrite");
    assertThat(out().toFile().list()).containsExactly("series.csv");

    run(Runs.SWEEP, "--overwrite").succeeded();
    assertThat(out().resolve("kept-1-series.csv")).hasContent("mine");
  }

  @Test
  void theLastShardWritesWhatOneRunWould() {
    assertThat(run(Runs.SWEEP, "--shard", "2/2").succeeded().out()).contains("2 more tasks");
    assertThat(Runs.numbers(out())).isEmpty();
    assertThat(Runs.call("status", out()).out())
        .contains("1 done, 0 running, 0 queued, 0 failed, 2 missing");
    run(Runs.SWEEP, "--shard", "1/2").succeeded();
    assertThat(Runs.numbers(out())).isEqualTo(fresh(Runs.SWEEP));
    assertThat(Runs.call("status", out()).out()).contains("3 done", "Results are in");
  }

  /** Jobs on a cluster depend on this too. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "noise { type = depolarizing, p = 1/30 }, title = \"1/3 ${x}\", basis = cluster",
        "dynamics = sampled, seed = 4611686018427387905",
        "dynamics = floquet, ensemble = null, ensemble { type = kicked-xxz, az = 0.5, phi = random }"
      })
  void theConfigInRunJsonRepeatsTheRun(String settings) throws IOException {
    run(Runs.OTOC + "sites = 6, steps = 6, " + settings).succeeded();
    JsonObject record =
        JsonParser.parseString(Runs.text(out().resolve("run.json"))).getAsJsonObject();
    assertThat(record.keySet())
        .contains("format", "version", "plugins", "engine", "seed", "seconds");
    Path again = Files.writeString(scratch.resolve("again.json"), record.get("config").toString());
    assertThat(Runs.call("run", again, "--out", out()).succeeded().err())
        .containsPattern("(\\d+) of \\1 tasks are done already");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard=3/2, I/N",
    "--sbatch=--time=5, need --slurm",
    "--checkpoint-seconds=-1, --checkpoint-seconds",
    "--threads=0, --threads"
  })
  void aBadOptionIsRefusedBeforeAnyFileIsMade(String option, String advice) {
    Product.Ended refused = run(Runs.SWEEP, option);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(advice);
    assertThat(out()).doesNotExist();
  }

  @Test
  void unresolvedPointsAreCountedAndTheRunSucceeds() {
    Product.Ended ended =
        run(Runs.OTOC + "sites = 6, steps = 60, dynamics = sampled, samples = 4").succeeded();
    long unresolved =
        Product.rows(out().resolve("series.csv")).stream()
            .filter(row -> row.get("resolved").equals("false"))
            .count();
    assertThat(ended.err()).contains("warning: " + unresolved + " of 61 points are unresolved");
    Map<String, String> second = Product.rows(out().resolve("rates.csv")).get(1);
    assertThat(second.get("fitted")).isEmpty();
    assertThat(second.get("note")).isNotEmpty();
    assertThat(ended.out()).contains("fitted", "predicted", second.get("note"));
  }

  @Test
  void theExampleSweepIsValid() {
    assertThat(Runs.call("check", Product.ROOT.resolve("configs/sweep.conf")).succeeded().out())
        .contains("10 tasks");
  }
}
