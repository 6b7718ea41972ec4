package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scrambler.acceptance.Product;
import org.scrambler.core.store.OutputFolder;

/**
 * Output folders that released versions wrote, each beside its config. They are never made again: a
 * version that changes a format adds its own.
 */
class EarlierFoldersTest {
  static Stream<Path> versions() throws IOException {
    return Files.list(Product.ROOT.resolve("framework/acceptance/src/test/folders")).sorted();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void itsTasksReadBackAsItsFilesHaveThem(Path version) {
    Path out = version.resolve("out");
    assertThat(Runs.call("status", out).succeeded().out())
        .contains("0 running, 0 queued, 0 failed, 0 missing", "Results are in");
    OutputFolder folder = OutputFolder.open(out, warning -> fail(warning));
    Stream<String> stored =
        folder.manifest().entries().stream()
            .flatMap(entry -> entry.tasks().values().stream())
            .flatMap(key -> folder.tasks().finished(key).orElseThrow().outcome().series().stream())
            .map(point -> point.deviation().toString());
    assertThat(stored)
        .isNotEmpty()
        .containsExactlyElementsOf(
            Product.rows(out.resolve("series.csv")).stream()
                .map(row -> row.get("deviation"))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("versions")
  void itCanBeExtendedAndKeepsItsColumnsAndNumbers(Path version, @TempDir Path out)
      throws IOException {
    PathUtils.copyDirectory(version.resolve("out"), out);
    Product.Ended ended =
        Runs.call("run", version.resolve("study.conf"), "--out", out, "--set", "steps=12");
    assertThat(ended.succeeded().err()).doesNotContain("damaged", "kept-");

    for (Path file : Runs.files(version, ".csv")) {
      assertThat(Product.rows(out.resolve(file.getFileName())).get(0).keySet())
          .containsAll(Product.rows(file).get(0).keySet());
    }
    List<Map<String, String>> now = Product.rows(out.resolve("series.csv"));
    for (Map<String, String> then : Product.rows(version.resolve("out/series.csv"))) {
      assertThat(now)
          .filteredOn(
              row ->
                  Stream.of("ensemble.az", "t").allMatch(key -> row.get(key).equals(then.get(key))))
          .singleElement()
          .satisfies(row -> assertThat(deviation(row)).isCloseTo(deviation(then), within(1e-12)));
    }
  }

  private static double deviation(Map<String, String> row) {
    return Double.parseDouble(row.get("deviation"));
  }
}
