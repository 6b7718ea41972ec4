package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scrambler.acceptance.Product;
import org.scrambler.api.Workspace;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.run.Job;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskFiles;

/**
 * Output folders that released versions wrote, each beside its config. They are never made again: a
 * version that changes a format adds its own.
 */
class EarlierFoldersTest {
  private static final String LONGER = "steps=12";

  @TempDir Path scratch;

  static List<Path> configs() {
    return Runs.files(Product.ROOT.resolve("framework/acceptance/src/test/folders"), ".conf");
  }

  private Path copy(Path config) throws IOException {
    Path out = Files.createDirectory(scratch.resolve("out"));
    PathUtils.copyDirectory(config.resolveSibling(PathUtils.getBaseName(config)), out);
    return out;
  }

  @ParameterizedTest
  @MethodSource("configs")
  void aFolderIsResumedWithNoTaskRedoneAndCanBeExtended(Path config) throws IOException {
    Path out = copy(config);
    Map<Path, List<Map<String, String>>> before = new TreeMap<>();
    Runs.files(out, ".csv").forEach(file -> before.put(file, Product.rows(file)));
    assertThat(Runs.call("status", out).succeeded().out())
        .contains("0 failed, 0 missing", "Results are in");

    assertThat(Runs.call("run", config, "--out", out).succeeded().err())
        .containsPattern("\\b(\\d+) of \\1 tasks are done already")
        .doesNotContain("damaged", "kept-", "revised");
    before.forEach(
        (file, rows) ->
            assertThat(Product.rows(file).get(0).keySet()).containsAll(rows.get(0).keySet()));
    assertAgree(Product.rows(out.resolve("series.csv")), before.get(out.resolve("series.csv")));

    // This also fails if numbers were corrected and the plugin's revision was not raised.
    Path fresh = scratch.resolve("fresh");
    Runs.call("run", config, "--out", out, "--set", LONGER).succeeded();
    Runs.call("run", config, "--out", fresh, "--set", LONGER).succeeded();
    assertAgree(Product.rows(out.resolve("series.csv")), Product.rows(fresh.resolve("series.csv")));
  }

  @ParameterizedTest
  @MethodSource("configs")
  void theEngineTakesUpItsCheckpoint(Path config) throws IOException {
    TaskFiles files = OutputFolder.open(copy(config), warning -> fail(warning)).tasks();
    try (PluginHost host =
        PluginHost.open(List.of(Product.HOME.resolve("plugins")), Installation.machine())) {
      Job job = Job.of(new StudyReader(host).read(config, List.of(LONGER))).get(0);
      List<Boolean> accepted = new ArrayList<>();
      job.task()
          .run(
              new Workspace() {
                @Override
                public int threads() {
                  return 1;
                }

                @Override
                public <T> Optional<T> restore(Loader<T> loader) {
                  Optional<T> state = files.restore(job.key(), loader);
                  accepted.add(state.isPresent());
                  return state;
                }
              });
      assertThat(accepted).containsExactly(true);
    }
  }

  private static void assertAgree(
      List<Map<String, String>> actual, List<Map<String, String>> expected) {
    assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
    for (int n = 0; n < expected.size(); n++) {
      double error = number(actual.get(n), "error") + number(expected.get(n), "error");
      assertThat(number(actual.get(n), "deviation"))
          .as("%s", expected.get(n))
          .isCloseTo(number(expected.get(n), "deviation"), within(error));
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
