package org.scrambler.averaged.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.Case;

/** The mps engine against the dense one. */
class MpsEngineTest {
  @Property(tries = 40, seed = "1")
  void agreesWithDenseOnRandomGatesAndShapes(@ForAll long seed) {
    Random random = new Random(seed);
    int sites = random.nextInt(2, 13);
    boolean staircase = random.nextBoolean();
    boolean dualUnitary = random.nextBoolean();
    assertAgrees(
        String.format(
            Locale.ROOT,
            "sites=%d steps=%d xyz=%.3f,%.3f,%.3f source=%d probe=%d cut=%d %s %s %s %s",
            sites,
            4 * sites,
            dualUnitary ? 1 : random.nextDouble(),
            dualUnitary ? 1 : random.nextDouble(),
            random.nextDouble(),
            random.nextInt(sites),
            random.nextInt(sites),
            random.nextInt(1, sites),
            staircase ? "staircase" : "",
            sites > 2 && (staircase || sites % 2 == 0) && random.nextBoolean() ? "periodic" : "",
            List.of("otoc", "otoc", "purity", "one-point", "two-point").get(random.nextInt(5)),
            random.nextInt(4) == 0 ? "noise=0.02" : ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=9 steps=30 q=3 source=4 probe=8",
        "sites=8 steps=24 q=5 purity cut=3 staircase periodic",
        "sites=10 steps=40 xyz=1,1,1",
        "sites=10 steps=40 xyz=1,1,1 periodic purity",
        "sites=10 steps=20 xyz=0,0,0 source=3 probe=3",
        "sites=10 steps=20 xyz=0,0,0 one-point staircase",
        "sites=10 steps=30 cnot source=6 probe=2",
        "sites=10 steps=0 xyz=1,1,0.5",
        "sites=10 steps=30 xyz=0.9,0.6,0.2 purity region=3,4,5",
        "sites=12 steps=30 xyz=1,1,0.5 purity region=0,2,3,7,11 periodic",
        "sites=9 steps=30 xyz=1,1,0.5 purity region=4 staircase",
        "sites=9 steps=20 q=3 purity region=7,8 noise=0.02",
        "sites=5 steps=8 xyz=0.7,0.5,0.3 purity order=3 region=1,3",
        "sites=12 steps=50 xyz=1,1,0.5 two-point source=3 probe=8",
        "sites=9 steps=30 q=3 two-point source=7 probe=1 staircase",
        "sites=10 steps=30 fsim=1.1,0.4 dephasing=0.05",
        "sites=8 steps=16 fsim=1.1,0.4 dephasing=1",
        "sites=6 steps=12 xyz=1,1,0.4 purity order=3",
        "sites=5 steps=10 xyz=0.7,0.5,0.3 purity order=3 cut=2 staircase periodic",
        "sites=5 steps=8 xyz=0.7,0.5,0.3 purity order=3 cut=2 noise=0.03",
        "sites=3 steps=6 xyz=0.5,0.5,0.5 order=4",
        "sites=3 steps=4 xyz=1,1,0.5 purity order=4 cut=1"
      })
  void agreesWithDense(String line) {
    assertAgrees(line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"brickwork", "staircase"})
  void aRingHasItsClosingGateAndAnOtocBothItsOperators(String geometry) {
    String ring = "sites=10 steps=4 xyz=0.9,0.6,0.2 source=9 probe=0 " + geometry;
    double closed = last(ring + " periodic");

    assertAgrees(ring + " periodic");
    assertThat(closed).isLessThan(0.9);
    assertThat(last("sites=10 steps=4 xyz=0.9,0.6,0.2 source=9 probe=0 brickwork"))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void anOpenStaircaseIsRightForEverySourceAndProbe() {
    for (int pair = 0; pair < 25; pair++) {
      assertAgrees(
          "sites=5 steps=12 xyz=0.9,0.6,0.2 staircase source=" + pair / 5 + " probe=" + pair % 5);
    }
  }

  private static double last(String line) {
    List<Point> series = new Case(line + " engine=mps").series();
    return series.get(series.size() - 1).value().doubleValue();
  }

  private static void assertAgrees(String line) {
    List<Point> exact = new Case(line).series();
    List<Point> series = new Case(line + " engine=mps tolerance=1e-5").series();

    assertThat(series).as(line).hasSameSizeAs(exact);
    for (int n = 0; n < exact.size(); n++) {
      Point point = series.get(n);
      Point truth = exact.get(n);
      String where = line + " at t = " + truth.time();
      Scaled allowed = point.error().plus(truth.error()).times(3);
      assertThat(point.time()).isEqualTo(truth.time());
      assertThat(point.deviation().minus(truth.deviation()).abs())
          .as(where)
          .isLessThanOrEqualTo(allowed);
      if (truth.error().compareTo(truth.deviation().abs().times(1e-9)) < 0) {
        assertThat(point.resolved()).as(where).isTrue();
        assertThat(point.columns().keySet()).as(where).isEqualTo(truth.columns().keySet());
        truth
            .columns()
            .forEach(
                (name, value) ->
                    assertThat(point.columns().get(name).dividedBy(value).doubleValue())
                        .as(where)
                        .isCloseTo(1, within(3e-5)));
      }
    }
  }
}
