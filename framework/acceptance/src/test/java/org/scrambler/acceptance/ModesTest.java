package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModesTest {
  @TempDir private Path scratch;

  private Product.Ended modes(String config, String... more) throws IOException {
    Path file = Files.writeString(scratch.resolve("gate.conf"), config);
    return Product.run(
        Stream.concat(
                Stream.of("modes", file.toString(), "--out", out().toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  private Path out() {
    return scratch.resolve("out");
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void haarQutritsNeedOnlyTheirEnsemble() throws IOException {
    Product.Ended ended = modes("ensemble = haar", "--set", "q=3").succeeded();
    List<Map<String, String>> rows = Product.rows(out().resolve("modes.csv"));
    double wall = Math.log(5.0 / 3) / Math.log(3);
    double[] exact = {0.8, 0.18, wall, 2 * wall, wall, wall, 2 * wall};

    assertThat(rows.stream().map(row -> row.get("quantity")))
        .containsExactly("butterfly", "broadening", "wall", "magnon", "r1", "r2-open", "r2-ring");
    for (int i = 0; i < exact.length; i++) {
      assertThat(number(rows.get(i), "value"))
          .isCloseTo(exact[i], within(number(rows.get(i), "error")));
    }
    assertThat(ended.out()).contains("0.464974", "not bound", "Haar-random single-site");
    assertThat(out().resolve("modes-tension.png")).isNotEmptyFile();
  }

  @Test
  void oneSweptKeyGivesCurvesAndTwoGiveMaps() throws IOException {
    String sweep = "ensemble { type = xyz, ay = 1 }\nsweep.ensemble.ax = [0.2, 1]\n";
    modes(sweep + "ensemble.az = 0.5", "--window", "8").succeeded();

    assertThat(out().resolve("modes-rates.svg")).isNotEmptyFile();
    assertThat(Product.rows(out().resolve("binding.csv")).stream().map(row -> row.get("magnon")))
        .containsExactly("unbound", "bound");

    modes(sweep + "sweep.ensemble.az = [0, 0.5]", "--window", "8").succeeded();

    assertThat(Product.rows(out().resolve("modes.csv"))).hasSize(4 * 7);
    assertThat(out().resolve("modes-map-r1.svg")).isNotEmptyFile();
    assertThat(out().resolve("modes-rates.svg")).doesNotExist();
  }

  @Test
  void badInputIsRefusedAndOtherFilesAreKept() throws IOException {
    Path notes = Files.writeString(Files.createDirectory(out()).resolve("report.html"), "mine");

    assertThat(modes("ensemble = haar", "--window", "9").err()).contains("even number from 8");
    assertThat(modes("ensemble = haar").err()).contains("other files", "--overwrite");
    assertThat(notes).hasContent("mine");
  }
}
