package org.scrambler.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scrambler.core.Studies.point;
import static org.scrambler.core.Studies.setup;
import static org.scrambler.core.Studies.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.api.Task;
import org.scrambler.core.Studies;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Setup;

class OutputFolderTest {
  private static final Task TASK = Studies.task(null);

  @TempDir Path path;
  private final List<String> warnings = new ArrayList<>();

  private OutputFolder claim(Setup... setups) {
    return OutputFolder.claim(path, study(setups), false, warnings::add);
  }

  private static Map<String, byte[]> file(String name, String text) {
    return Map.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aKeyFollowsWhatDeterminesTheOutcomeAndNothingElse() {
    TaskKey key = TaskKey.of(point(60, 8, TASK)).get(0);
    assertThat(TaskKey.of(point(60.0, 8, TASK))).containsExactly(key);
    assertThat(TaskKey.of(setup(Map.of("x", 60, "title", "New", "samples", 9), "jar", 8, TASK)))
        .containsExactly(key);
    assertThat(TaskKey.of(point(60, 9, TASK))).containsExactly(new TaskKey(key.lineage(), 9));
    assertThat(TaskKey.of(point(Math.nextUp(60.0), 8, TASK))).doesNotContain(key);
    assertThat(TaskKey.of(setup(Map.of("x", 60), "rebuilt", 8, TASK))).doesNotContain(key);
  }

  @Test
  void aRunMayGrowButNotShrinkOrChange() {
    claim(point(1, 8, TASK));
    claim(point(2, 10, TASK), point(1, 10, TASK));
    assertThatThrownBy(() -> claim(point(1, 8, TASK), point(2, 8, TASK)))
        .isInstanceOf(InvalidInput.class)
        .hasMessageContainingAll("a larger run (10 steps)", "--overwrite");
    assertThatThrownBy(() -> claim(point(1, 10, TASK)))
        .hasMessageContaining("a different experiment (with x = 2)");
    assertThat(OutputFolder.open(path, warnings::add).manifest().entries()).hasSize(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRebuiltPluginIsAnnounced() {
    claim(point(1, 8, TASK));
    claim(setup(Map.of("x", 1), "rebuilt", 8, TASK));
    assertThat(warnings).singleElement().asString().contains("run again");
  }

  @Test
  void theNumbersFromBeforeARevisionAreKept() {
    claim(point(1, 8, TASK)).publishNumbers(file("series.csv", "first"), true);
    claim(setup(Map.of("x", 1), "rebuilt", 8, TASK))
        .publishNumbers(file("series.csv", "corrected"), true);
    Path kept = path.resolve(".scrambler/superseded/1");
    assertThat(warnings).singleElement().asString().endsWith("are kept in " + kept);
    assertThat(kept.resolve("series.csv")).hasContent("first");
    assertThat(path.resolve("series.csv")).hasContent("corrected");
  }

  @Test
  void aFurtherKeyIsAnotherExperimentUnlessAUsersRevisedPluginBringsIt() {
    Map<String, Object> further = Map.of("part", Map.of("x", 1, "y", 2));
    claim(setup(Map.of("part", Map.of("x", 1)), "jar", 8, TASK));
    assertThatThrownBy(() -> claim(setup(further, "jar", 8, TASK)))
        .hasMessageContaining("a different experiment (with part.y = none)");
    assertThatThrownBy(
            () -> claim(setup(Map.of("part", Map.of("x", 1), "profile", true), "new", 8, TASK)))
        .hasMessageContaining("profile = none");
    claim(setup(further, "rebuilt", 8, TASK));
    assertThat(warnings).singleElement().asString().contains("run again");
  }

  /** Each has read the ledger before the other has written, as no lock keeps them apart. */
  @Test
  void withoutLocksTwoProcessesKnowEachOthersResults() throws IOException {
    Path state = claim(point(1, 8, TASK)).state();
    ResultFiles one = new ResultFiles(path, state, warnings::add);
    ResultFiles other = new ResultFiles(path, state, warnings::add);
    one.write(file("run.json", "one"));
    other.write(file("run.json", "other"));
    byte[] stale = Files.readAllBytes(state.resolve("files.json"));
    one.write(file("run.json", "one again"));
    Files.write(state.resolve("files.json"), stale);
    new ResultFiles(path, state, warnings::add).write(file("run.json", "a third"));
    assertThat(warnings).isEmpty();
    assertThat(path).isDirectoryNotContaining("glob:**/kept-*");
  }

  @Test
  void anEditedResultIsSetAside() throws IOException {
    OutputFolder folder = claim(point(1, 8, TASK));
    folder.publishNumbers(file("series.csv", "first"), true);
    Files.writeString(path.resolve("series.csv"), "annotated");
    folder.publishNumbers(file("series.csv", "second"), true);
    assertThat(path.resolve("series.csv")).hasContent("second");
    assertThat(path.resolve("kept-1-series.csv")).hasContent("annotated");
  }

  @Test
  void plotsGoWithTheNumbersThatTheyShow() throws IOException {
    OutputFolder folder = claim(point(1, 8, TASK));
    Files.writeString(path.resolve("mine.svg"), "mine");
    folder.publishNumbers(file("series.csv", "first"), true);
    folder.publishReport(file("plot.svg", "first"), Set.of("series.csv"));
    folder.publishNumbers(file("series.csv", "first"), true);
    assertThat(path.resolve("plot.svg")).exists();
    folder.publishNumbers(file("series.csv", "second"), true);
    assertThat(path.resolve("plot.svg")).doesNotExist();
    assertThat(path.resolve("mine.svg")).hasContent("mine");
  }

  @Test
  void aSmallerRunThatEndsLaterLeavesTheFilesToTheLarger() {
    OutputFolder smaller = claim(point(1, 8, TASK));
    claim(point(1, 10, TASK)).publishNumbers(file("series.csv", "larger"), true);
    assertThatThrownBy(() -> smaller.publishNumbers(file("series.csv", "smaller"), true))
        .isInstanceOf(CancellationException.class);
    assertThat(path.resolve("series.csv")).hasContent("larger");
  }

  @Test
  void aFolderKnowsWhetherItsFilesHaveAllOfItsTasks() {
    claim(point(1, 8, TASK)).publishNumbers(file("series.csv", "first"), true);
    assertThat(OutputFolder.open(path, warnings::add).isPublished()).isTrue();
    claim(point(1, 10, TASK));
    assertThat(OutputFolder.open(path, warnings::add).isPublished()).isFalse();
  }

  @Test
  void aFolderOfALaterFormatIsLeftAlone() throws IOException {
    claim(point(1, 8, TASK));
    Path manifest = path.resolve(".scrambler/manifest.json");
    Files.writeString(manifest, "{\"format\": 2}");
    assertThatThrownBy(() -> claim(point(1, 8, TASK)))
        .isInstanceOf(InvalidInput.class)
        .hasMessageContaining("use a later version");
    assertThat(manifest).hasContent("{\"format\": 2}");
  }

  @Test
  void resultsUnderADamagedManifestAreKept() throws IOException {
    claim(point(1, 8, TASK)).publishNumbers(file("series.csv", "first"), true);
    Files.writeString(path.resolve(".scrambler/manifest.json"), "{\"form");
    claim(point(2, 8, TASK)).publishNumbers(file("series.csv", "second"), true);
    assertThat(path.resolve("kept-1-series.csv")).hasContent("first");
  }
}
