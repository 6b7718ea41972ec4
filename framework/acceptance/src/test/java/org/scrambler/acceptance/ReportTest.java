package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String GATE = "ensemble { type = xyz, ax = 1, ay = 1, az = 0.5 }\n";

  @TempDir private Path folder;

  private ProcessBuilder command(String config) throws IOException {
    Path file = Files.writeString(folder.resolve("a.conf"), config);
    return Product.command("run", file.toString(), "--out", folder.resolve("out").toString());
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  @Test
  void theFittedSecondStageMeetsTheGapWithinItsUncertainty() throws IOException {
    Product.run(
            command(
                """
                sites = 10
                steps = 200
                eigenvalues = 1
                sweep {
                  observable = [otoc, purity, one-point]
                  geometry = [brickwork, staircase]
                  boundary = [open, periodic]
                  ensemble = [haar, { type = xyz, ax = 1, ay = 1, az = 0.5 }]
                }
                """))
        .succeeded();
    List<Map<String, String>> rows = Product.rows(folder.resolve("out/rates.csv"));

    assertThat(rows).hasSize(4 * 24);
    for (int i = 0; i < rows.size(); i += 4) {
      Map<String, String> late = rows.get(i + 1);
      assertThat(Double.parseDouble(late.get("fitted")))
          .as(late.toString())
          .isCloseTo(
              Double.parseDouble(rows.get(i + 3).get("fitted")),
              within(3 * Double.parseDouble(late.get("uncertainty")) + 1e-9));
    }
    assertThat(text("rates.svg")).contains("r₂", "gap");
  }

  @Test
  void thePlotsShowWhatWasAskedFor() throws IOException {
    Product.run(
            command(
                GATE
                    + """
                    title = "<img src=x> & co"
                    sites = 14
                    steps = 84
                    observable = otoc
                    eigenvalues = 1
                    trajectory = dominant-state
                    """))
        .succeeded();

    assertThat(text("relaxation.svg"))
        .contains("fit: r₁", "fit: r₂", "predicted: r₁ = 0.2925", "predicted: r₂ = 0.585")
        .contains("gap: 0.529", ">6L<", "time t", "&lt;img src=x&gt; &amp; co");
    assertThat(text("heat-map.svg")).contains(">V<", ">W<", "red: +");
    assertThat(text("report.html")).doesNotContain("<img");
    assertThat(folder.resolve("out/heat-map.png")).isNotEmptyFile();
  }

  @Test
  void aGivenCircuitShowsItsNoiseAndFloor() throws IOException {
    Product.run(
            command(
                """
                sites = 10
                steps = 40
                dynamics = floquet
                engine = state-vector
                observable = otoc
                ensemble { type = kicked-xxz, az = 0.5, phi = 0.6 }
                """))
        .succeeded();

    assertThat(text("relaxation.svg"))
        .contains("sampling noise", "floor", "not resolved", "predicted: r₁ = 0.1581");
  }

  @Test
  void withoutFontsAllNumbersAreWritten() throws IOException {
    ProcessBuilder command = command(GATE + "sites = 14, steps = 84, observable = otoc");
    Path fonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    command.environment().put("FONTCONFIG_FILE", fonts.toString());
    // Java remembers in the cache, or under the home folder, the fonts that it once found.
    command.environment().put("SCRAMBLER_JAVA_OPTIONS", "-Duser.home=" + folder);
    command
        .environment()
        .put("XDG_CACHE_HOME", Files.createFile(folder.resolve("no cache")).toString());
    Product.Ended ended = Product.run(command).succeeded();

    assertThat(ended.err()).doesNotContain("\tat ");
    assertThat(Product.rows(folder.resolve("out/series.csv"))).hasSize(85);
    assertThat(text("report.html")).contains("r₂", "0.585");
    // Only Linux finds its fonts through fontconfig.
    if (System.getProperty("os.name").equals("Linux")) {
      assertThat(ended.err()).contains("plots could not be drawn");
    }
  }
}
