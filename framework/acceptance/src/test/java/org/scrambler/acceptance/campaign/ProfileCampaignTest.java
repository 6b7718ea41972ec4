package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.acceptance.Product;
import org.scrambler.api.Workspace;
import org.scrambler.core.Scrambler;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.run.Job;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskFiles;

/** Profiles resume, extend and sweep as series do. */
class ProfileCampaignTest {
  private static final String PROFILE =
      """
      sites = 6, steps = 8, profile = true
      ensemble { type = xyz, ax = 0.9, ay = 0.9, az = 0.3 }
      observable { type = otoc, source = 2, probe = 3 }
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "engine = dense, noise { type = depolarizing, p = 0.01 }",
        "engine = dense, symmetry = u1",
        "engine = mps",
        "engine = mps, symmetry = u1",
        "engine = population, samples = 5000",
        "dynamics = floquet, engine = pauli",
        "dynamics = floquet, engine = state-vector",
        "dynamics = sampled, samples = 20"
      })
  void aStoppedAndExtendedProfileHasTheBytesOfAnUndisturbedOne(String engine) {
    Path config = Runs.config(scratch, PROFILE + engine);
    Path out = scratch.resolve("out");
    stopAtTheThirdCheckpoint(config, out);
    try (Scrambler scrambler = Scrambler.open()) {
      for (String steps : List.of("steps=8", "steps=12")) {
        assertThat(scrambler.runInto(out, config, steps).warnings())
            .noneMatch(warning -> warning.contains("damaged"));
        assertThat(Runs.numbers(out)).isEqualTo(Runs.undisturbed(config, steps));
      }
    }
    assertThat(Product.rows(out.resolve("profile.csv"))).hasSize(13 * 6);
  }

  @Test
  void aSweepGrowsAndAFolderWithoutAProfileIsAnotherExperiment() {
    Path config = Runs.config(scratch, PROFILE + "engine = dense");
    Path out = scratch.resolve("out");
    Runs.call("run", config, "--out", out).succeeded();
    assertThat(Runs.call("run", config, "--out", out, "--set=sweep.sites=[6,8]").succeeded().err())
        .contains("1 of 2 tasks are done already");
    assertThat(Product.rows(out.resolve("profile.csv")))
        .hasSize(9 * (6 + 8))
        .allMatch(row -> Integer.parseInt(row.get("site")) < Integer.parseInt(row.get("sites")));
    assertThat(Runs.call("run", config, "--out", out, "--set=profile=false").err())
        .contains("a different experiment", "profile = true");
  }

  /** Leaves the folder as a signal would. A population's batches are short, and save no state. */
  private static void stopAtTheThirdCheckpoint(Path config, Path out) {
    try (PluginHost host =
        PluginHost.open(List.of(Product.HOME.resolve("plugins")), Installation.machine())) {
      Study study = new StudyReader(host).read(config, List.of());
      TaskFiles files = OutputFolder.claim(out, study, false, warning -> fail(warning)).tasks();
      Job job = Job.of(study).get(0);
      files.lease(job.key()).orElseThrow().close();
      Workspace stopping =
          new Workspace() {
            private int offers;

            @Override
            public int threads() {
              return 1;
            }

            @Override
            public void checkpoint(int version, Saver state) {
              if (++offers == 3) {
                files.checkpoint(job.key(), version, state);
                throw new CancellationException();
              }
            }
          };
      if (!study.setups().get(0).plan().engine().equals("population")) {
        assertThatThrownBy(() -> job.task().run(stopping))
            .isInstanceOf(CancellationException.class);
      }
    }
  }
}
