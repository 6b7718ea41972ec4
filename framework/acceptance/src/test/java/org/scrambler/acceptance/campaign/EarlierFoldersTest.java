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
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.run.Job;
import org.scrambler.core.store.Manifest;
import org.scrambler.core.store.OutputFolder;
import org.scrambler.core.store.TaskKey;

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

  static List<Path> configsWithCheckpoints() {
    return configs().stream()
        .filter(it -> !Runs.files(folder(it), ".checkpoint").isEmpty())
        .toList();
  }

  private static Path folder(Path config) {
    return config.resolveSibling(PathUtils.getBaseName(config));
  }

  private Path copy(Path config) throws IOException {
    Path out = Files.createDirectory(scratch.resolve("out"));
    PathUtils.copyDirectory(folder(config), out);
    return out;
  }

  private static PluginHost host() {
    return PluginHost.open(List.of(Product.HOME.resolve("plugins")), Installation.machine());
  }

  private static OutputFolder open(Path out) {
    return OutputFolder.open(out, warning -> fail(warning));
  }

  @ParameterizedTest
  @MethodSource("configs")
  void aFolderIsResumedAndExtendedAndOnlyRevisedTasksAreRedone(Path config) throws IOException {
    Path out = copy(config);
    Map<String, String> texts = Runs.numbers(out);
    Map<Path, List<Map<String, String>>> before = new TreeMap<>();
    Runs.files(out, ".csv").forEach(file -> before.put(file, Product.rows(file)));
    List<Path> outcomes = Runs.files(out, ".outcome");
    Manifest.Entry stored = open(out).manifest().entries().get(0);
    assertThat(Runs.call("status", out).succeeded().out())
        .contains("0 failed, 0 missing", "Results are in");

    String said = Runs.call("run", config, "--out", out).succeeded().err();
    Manifest.Entry now = open(out).manifest().entries().get(0);
    assertThat(now.config()).as("what enters a task's hash").isEqualTo(stored.config());
    assertThat(said).doesNotContain("damaged", "kept-");
    if (now.build().equals(stored.build())) {
      assertThat(said)
          .containsPattern("\\b(\\d+) of \\1 tasks are done already")
          .doesNotContain("revised");
    } else {
      Path kept = out.resolve(".scrambler/superseded/1");
      assertThat(said).contains("has been revised", "kept in " + kept).doesNotContain("already");
      assertThat(Runs.numbers(kept)).isEqualTo(texts);
    }
    assertThat(Runs.files(out, ".outcome")).containsAll(outcomes);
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

  /** A revision hides them from a run, but a user's plugin has outcomes in the same format. */
  @ParameterizedTest
  @MethodSource("configs")
  void theStoredOutcomesGiveTheStoredSeries(Path config) throws IOException {
    OutputFolder folder = open(copy(config));
    List<Point> points = new ArrayList<>();
    try (PluginHost host = host()) {
      Study study = new StudyReader(host).read(config, List.of());
      List<Manifest.Entry> now = Manifest.of(study).entries();
      for (int n = 0; n < now.size(); n++) {
        Manifest.Entry stored = folder.manifest().entries().get(n);
        List<Outcome> parts =
            stored.tasks().values().stream()
                .map(key -> folder.tasks().finished(key).orElseThrow().outcome())
                .toList();
        // A revised plan need not gather the old parts, but the first has the values.
        boolean same = stored.build().equals(now.get(n).build());
        points.addAll((same ? study.setups().get(n).plan().gather(parts) : parts.get(0)).series());
      }
    }
    List<Map<String, String>> written = Product.rows(folder.path().resolve("series.csv"));
    assertThat(points).hasSameSizeAs(written);
    for (int n = 0; n < points.size(); n++) {
      assertThat(points.get(n).value().doubleValue())
          .isCloseTo(number(written.get(n), "value"), within(1e-15));
    }
  }

  @ParameterizedTest
  @MethodSource("configsWithCheckpoints")
  void theEngineGoesOnFromItsCheckpointUnlessItHasBeenRevised(Path config) throws IOException {
    OutputFolder folder = open(copy(config));
    Manifest.Entry stored = folder.manifest().entries().get(0);
    Map.Entry<String, TaskKey> saved =
        stored.tasks().entrySet().stream()
            .filter(
                it ->
                    folder
                        .tasks()
                        .restore(it.getValue(), (version, in) -> Optional.of(version))
                        .isPresent())
            .reduce((earlier, later) -> later)
            .orElseThrow();
    TaskKey key = saved.getValue();
    try (PluginHost host = host()) {
      Study study = new StudyReader(host).read(config, List.of(LONGER));
      List<Task> tasks = Job.of(study).stream().map(Job::task).toList();
      Task task =
          tasks.stream()
              .filter(it -> it.name().equals(saved.getKey()))
              .findFirst()
              .orElse(tasks.get(0));
      List<Boolean> accepted = new ArrayList<>();
      Outcome resumed =
          task.run(
              new Workspace() {
                @Override
                public int threads() {
                  return 1;
                }

                @Override
                public <T> Optional<T> restore(Loader<T> loader) {
                  Optional<T> state = folder.tasks().restore(key, loader);
                  accepted.add(state.isPresent());
                  return state;
                }
              });
      // A revised engine may decline the state, but must not misread it.
      if (Manifest.of(study).entries().get(0).build().equals(stored.build())) {
        assertThat(accepted).containsExactly(true);
      }
      Plan plan = study.setups().get(0).plan();
      if (plan.tasks().size() == 1) {
        assertAgree(
            rows(plan.gather(List.of(resumed)).series()),
            rows(plan.gather(List.of(task.run(() -> 1))).series()));
      } else if (resumed.profile().isPresent()) {
        assertThat(resumed.profile()).isEqualTo(task.run(() -> 1).profile());
      } else {
        assertAgree(rows(resumed.series()), rows(task.run(() -> 1).series()));
      }
    }
  }

  private static List<Map<String, String>> rows(List<Point> points) {
    return points.stream()
        .map(
            point ->
                Map.of(
                    "deviation", point.deviation().toString(), "error", point.error().toString()))
        .toList();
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
