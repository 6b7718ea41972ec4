package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.api.Machine;
import org.scrambler.core.Scrambler;
import org.scrambler.core.results.Results;
import org.scrambler.report.RunReport;
import org.scrambler.report.SweepPlots;
import org.scrambler.report.plot.Trace;

/** What each kind of experiment shows in its report. All run in this process, which is quicker. */
class PlotsTest {
  private static Scrambler scrambler;

  @TempDir private Path folder;
  private Map<String, byte[]> files;

  @BeforeAll
  static void open() {
    System.setProperty("scrambler.home", Product.HOME.toString());
    scrambler = Scrambler.open(new Machine(1, 1L << 30));
  }

  @AfterAll
  static void close() {
    scrambler.close();
  }

  private Results run(String config) throws IOException {
    return scrambler.run(Files.writeString(folder.resolve("a.conf"), config));
  }

  private void report(String config) throws IOException {
    RunReport report = RunReport.write(run(config));
    assertThat(report.warnings()).isEmpty();
    files = report.files();
  }

  private String text(String name) {
    assertThat(files).containsKey(name);
    return new String(files.get(name), StandardCharsets.UTF_8);
  }

  @Test
  void aChainShowsItsLightConeWithBothFronts() throws IOException {
    report(
        "sites = 30, steps = 30, ensemble = haar, observable { type = otoc, v = x }, profile = true");

    assertThat(text("light-cone.svg"))
        .contains("source V", "fitted front: speed 0.", "predicted front: speed 0.6<");
    assertThat(text("cuts.svg")).contains("t = 6<", "t = 30<");
    assertThat(text("local-rate.svg")).contains("local rate", "predicted: r₁ = 0.3219");
    assertThat(text("report.html")).contains("broadening", "Haar-random", "Note: ");
  }

  @Test
  void aLatticeShowsSnapshotsAndTwoSpeedsButNoStages() throws IOException {
    report(
        """
        sites = 100, steps = 24, geometry { type = square, width = 10 }
        ensemble = haar, observable { type = otoc, source = 44, probe = 47 }
        profile = true, engine = population, samples = 4096
        """);
    List<String> snapshots =
        files.keySet().stream().filter(name -> name.matches("snapshot-t\\d+\\.svg")).toList();

    assertThat(snapshots).hasSize(6).allSatisfy(it -> assertThat(text(it)).contains("source V"));
    assertThat(text("front.svg")).contains("axis +x", "diagonal +x+y", "fit: speed 0.4");
    assertThat(text("relaxation.svg")).contains("100 sites").doesNotContain("predicted", ">L<");
    assertThat(text("report.html")).contains("butterfly-diagonal", "staircase only");
  }

  @Test
  void anotherGraphIsShownByDistanceAndHasALateRate() throws IOException {
    report(
        """
        sites = 5, steps = 60, ensemble = haar, observable = otoc, profile = true
        geometry { type = layers, layers = [[[0, 1], [2, 3]], [[1, 2]], [[1, 4]]] }
        """);

    assertThat(text("by-distance.svg")).contains("distance 3").doesNotContain("distance 4");
    assertThat(text("relaxation.svg")).contains("fit: r₂").doesNotContain("r₁");
    assertThat(files).doesNotContainKeys("light-cone.svg", "front.svg");
  }

  @Test
  void aSweepWithAChargeShowsPowerLawsAndNoEmptyPlot() throws IOException {
    report(
        """
        steps = 40, symmetry = u1, ensemble = haar-u1, observable { type = two-point, order = 1 }
        sweep { sites = [32, 40] }
        """);

    assertThat(text("power-law.svg")).contains("fitted power law");
    assertThat(text("exponents.svg")).contains("exponent");
    assertThat(files).doesNotContainKey("rates.svg");
  }

  @Test
  void aSweepOverTwoKeysTellsAllItsLinesApart() throws IOException {
    Results results =
        run(
            """
            sites = 6, steps = 12, dynamics = floquet, engine = state-vector, observable = otoc
            ensemble = kicked-xxz, sweep { ensemble.phi = [0.3, 0.6, 0.9], ensemble.az = [0.5, 0.7] }
            """);
    List<Trace> named =
        SweepPlots.curves("", results.results()).traces().stream()
            .filter(trace -> !trace.label().isEmpty())
            .toList();
    List<Trace> curves = named.subList(0, 6);

    assertThat(named).extracting(Trace::label).contains("sampling noise", "circuit's floor");
    assertThat(curves).extracting(Trace::colour).doesNotHaveDuplicates();
    assertThat(curves.stream().filter(trace -> trace.style() == curves.get(0).style()))
        .hasSize(3)
        .allSatisfy(trace -> assertThat(trace.label()).contains("az = 0.5"));
  }
}
