package org.scrambler.benchmarks.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.benchmarks.Bench;
import org.scrambler.core.rates.Rate;

/** Fits of real series: a slice of the suite, and the cases that mislead a plain fit. */
class FittedRatesTest {
  private static RateRuns runs;

  @BeforeAll
  static void open() {
    System.setProperty(
        "scrambler.home", Bench.ROOT.resolve("framework/distribution/target/home").toString());
    runs = new RateRuns();
  }

  @AfterAll
  static void close() {
    runs.close();
  }

  private static String xyz(int sites, int steps, String gate, String observable) {
    String[] a = gate.split(" ");
    return "sites = %d, steps = %d, ensemble { type = xyz, ax = %s, ay = %s, az = %s }, observable = %s"
        .formatted(sites, steps, a[0], a[1], a[2], observable);
  }

  private static Rate row(String config, String quantity) {
    return runs.result(config).rates().stream()
        .filter(rate -> rate.quantity().equals(quantity))
        .findFirst()
        .orElseThrow();
  }

  private static void assertCovers(Rate rate, double truth, double widest) {
    assertThat(rate.fit()).as(rate.note()).isPresent();
    Rate.Fit fit = rate.fit().get();
    assertThat(fit.value()).isCloseTo(truth, within(2 * fit.uncertainty()));
    assertThat(fit.uncertainty()).isLessThan(widest);
  }

  @ParameterizedTest
  @CsvSource({"SHORT_CHAINS, 4", "CORNERS, 4", "GRAPHS, 4"})
  void aSliceOfTheSuiteHasHonestUncertainties(RateTrials kind, int count) {
    RateCoverage coverage = new RateCoverage(runs.compare(kind, count));

    assertThat(coverage.worst()).isLessThan(3);
    assertThat(coverage.fitted()).hasSizeGreaterThanOrEqualTo(count);
  }

  /** Each falls steadily for a while, at three to five times its gap. */
  @ParameterizedTest
  @CsvSource({
    "10, 60, 0.02 0.02 0.02, otoc",
    "10, 60, 0.1 0.1 0.05, otoc",
    "10, 300, 0.1 0.1 0.05, otoc",
    "10, 200, 1 1 0.99, purity",
    "16, 100, 1 1 0.9, purity"
  })
  void aDecayThatHasBarelyBegunHasNoRate(int sites, int steps, String gate, String observable) {
    assertThat(runs.result(xyz(sites, steps, gate, observable)).rates())
        .hasSize(3)
        .allSatisfy(rate -> assertThat(rate.fit()).as(rate.quantity()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"3000, 0.1 0.1 0.05, otoc, 0.0078217", "1000, 1 1 0.9, purity, 0.0179869"})
  void withEnoughStepsItReachesTheGap(int steps, String gate, String observable, double gap) {
    assertCovers(row(xyz(10, steps, gate, observable), "r2"), gap, gap / 10);
  }

  @Test
  void aSlowMagnonStillHasRoughRates() {
    assertCovers(row(xyz(16, 320, "1 1 0.9", "otoc"), "r2"), 0.0210067, 0.01);
  }

  /** The rate changes by a sixth, without a kink and after the light cone has come back. */
  @Test
  void aGenericGateHasACrossover() {
    String config = xyz(48, 288, "0.9 0.8 0.3", "otoc");

    assertCovers(row(config, "r1"), 0.545522, 0.005);
    assertCovers(row(config, "r2"), 0.640655 + 22.0 / (48 * 48), 0.03);
    assertThat(row(config, "crossover").fit().orElseThrow().value()).isBetween(96.0, 130.0);
  }

  /** While the signal is above the noise, a factor t^(−3/2) doubles its rate. */
  @Test
  void fewResolvedPointsGiveAWideUncertainty() {
    String config =
        "sites = 20, steps = 12, ensemble = haar, observable = otoc, engine = population,"
            + " samples = 1048576";

    assertCovers(row(config, "r1"), 0.321928, 0.3);
  }

  @Test
  void theGapSaysWhenASymmetryHidesIt() {
    String gate = "0.9861 0.3309 0.9426";

    assertThat(row(xyz(8, 160, gate, "purity, eigenvalues = 1"), "gap").note()).contains("hides");
    assertThat(row(xyz(8, 160, gate, "otoc, eigenvalues = 1"), "gap").note())
        .doesNotContain("hides");
  }

  @Test
  void aHaarFrontHasItsExactSpeedAndBroadening() {
    String config = "sites = 40, steps = 40, ensemble = haar, observable = otoc, profile = true";

    assertCovers(row(config, "butterfly"), 0.6, 0.001);
    assertCovers(row(config, "broadening"), 0.32, 0.01);
  }

  /** Its variance grows steadily at first, by 3 sites² a step, though D is 0. */
  @Test
  void aDualUnitaryFrontHasNoBroadeningWhileItsTailForms() {
    String config = xyz(16, 8, "1 1 0.5", "otoc, boundary = periodic, profile = true");

    assertThat(row(config, "broadening").fit()).isEmpty();
  }

  @Test
  void aChargeGivesAnExponentAndALateRateButNoStages() {
    String config =
        "sites = 32, steps = 600, symmetry = u1, ensemble = haar-u1,"
            + " observable { type = two-point, order = 1 }";

    assertCovers(row(config, "exponent"), 0.5, 0.1);
    for (String stage : new String[] {"r1", "r2", "crossover"}) {
      assertThat(row(config, stage).fit()).isEmpty();
      assertThat(row(config, stage).predicted()).isEmpty();
    }
    // The slowest wave of a walk between two ends falls by cos(π/L) a layer.
    double walk = -Math.log(Math.cos(Math.PI / 32)) / Math.log(2);
    assertCovers(row(config, "late-rate"), walk, walk / 4);
  }
}
