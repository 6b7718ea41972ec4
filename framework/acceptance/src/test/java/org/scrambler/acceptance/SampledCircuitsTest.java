package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Point;
import org.scrambler.core.Scrambler;
import org.scrambler.core.results.Results;

/** Real circuits, drawn one by one, have the mean that the averaged dynamics computes. */
class SampledCircuitsTest {
  /** The gate is chiral, so that its moments above order 2 are not real. */
  private static final String COMMON =
      """
      sites = 4
      steps = 4
      ensemble { type = xyz, ax = 0.9, ay = 0.6, az = 0.2 }
      """;

  private static Scrambler scrambler;

  @TempDir private Path scratch;

  @BeforeAll
  static void open() {
    System.setProperty("scrambler.home", Product.HOME.toString());
    scrambler = Scrambler.open();
  }

  @AfterAll
  static void close() {
    scrambler.close();
  }

  private List<Point> series(String config, String... overrides) throws IOException {
    Results results =
        scrambler.run(Files.writeString(scratch.resolve("a.conf"), config), overrides);
    assertThat(results.failures()).isEmpty();
    return results.results().get(0).outcome().series();
  }

  private void assertAgree(String config, String... sampling) throws IOException {
    List<Point> exact = series(config, "dynamics=averaged");
    List<Point> drawn = series(config + "\ndynamics = sampled\n", sampling);
    assertThat(drawn).hasSameSizeAs(exact);
    for (int n = 0; n < exact.size(); n++) {
      double error = drawn.get(n).error().doubleValue();
      assertThat(error).isLessThan(0.015);
      assertThat(drawn.get(n).deviation().doubleValue())
          .as("at t = %d", drawn.get(n).time())
          .isCloseTo(exact.get(n).deviation().doubleValue(), within(4 * error + 1e-12));
      if (exact.get(n).columns().containsKey(Point.NORMALIZED)) {
        double normalized = exact.get(n).columns().get(Point.NORMALIZED).doubleValue();
        double gain = normalized / exact.get(n).value().doubleValue();
        assertThat(drawn.get(n).columns().get(Point.NORMALIZED).doubleValue())
            .isCloseTo(normalized, within(4 * error * gain + 1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "observable = otoc",
        "observable { type = otoc, source = 2, probe = 2, v = x }, geometry = staircase",
        "observable = purity, boundary = periodic",
        "observable { type = purity, cut = 1 }, geometry = staircase, boundary = periodic",
        "observable { type = one-point, source = 1 }",
        "observable = otoc, noise { type = depolarizing, p = 0.05 }",
        "observable = otoc, noise { type = dephasing, p = 0.1 }, boundary = periodic",
        "observable = one-point, noise { type = depolarizing, p = 0.05 }, geometry = staircase",
        "observable = one-point, noise { type = dephasing, p = 0.1 }",
        "observable { type = purity, order = 3 }",
        "observable { type = purity, order = 4 }, geometry = staircase",
      })
  void theMeanOfSampledCircuitsIsTheAveragedValue(String keys) throws IOException {
    assertAgree(COMMON + keys, "samples=4000");
  }

  @Test
  void randomStatesGiveThatMeanToo() throws IOException {
    assertAgree(
        "sites = 5, steps = 6, ensemble = haar, observable = otoc",
        "samples=4000",
        "engine=state-vector");
  }

  /** With only the real part of this gate's moments, the last value would be off by 0.026. */
  @Test
  void theOtocOfOrderFourKeepsAGatesChirality() throws IOException {
    assertAgree(
        """
        sites = 4
        steps = 4
        ensemble { type = xyz, ax = 0.5, ay = 0.5, az = 0.5 }
        observable { type = otoc, order = 4 }
        """,
        "samples=30000");
  }

  /** The kernels in plain loops and on narrow vectors, each in a JVM of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"-Dscrambler.simd=false", "-XX:MaxVectorSize=16"})
  void everyVectorWidthGivesTheSameNumbers(String option) throws IOException {
    Path config =
        Files.writeString(
            scratch.resolve("widths.conf"),
            """
            sites = 10
            steps = 12
            dynamics = floquet
            ensemble { type = kicked-xxz, az = 0.5, phi = 0.6 }
            sweep { observable = [otoc, purity, { type = otoc, order = 4 }] }
            """);
    ProcessBuilder command =
        Product.command("run", config.toString(), "--out", scratch.resolve("out").toString());
    command.environment().put("SCRAMBLER_JAVA_OPTIONS", option);
    Product.run(command).succeeded();
    List<Map<String, String>> rows = Product.rows(scratch.resolve("out/series.csv"));
    List<Point> usual =
        scrambler.run(config).results().stream()
            .flatMap(result -> result.outcome().series().stream())
            .toList();
    assertThat(rows).hasSameSizeAs(usual).hasSize(39);
    for (int n = 0; n < rows.size(); n++) {
      assertThat(Double.parseDouble(rows.get(n).get("value")))
          .isCloseTo(usual.get(n).value().doubleValue(), within(1e-13));
    }
  }
}
