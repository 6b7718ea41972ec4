package org.scrambler.averaged.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Machine;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.Case;

class DenseEngineTest {
  /** The referee's own rounding, in its default digits. */
  private static final Scaled SLOW_ERROR = Scaled.of(1e-55);

  private static void assertWithinErrors(List<Point> fast, List<Scaled> slow, Scaled slack) {
    assertThat(fast).hasSameSizeAs(slow);
    for (int n = 0; n < slow.size(); n++) {
      assertThat(fast.get(n).deviation().minus(slow.get(n)).abs())
          .as("%s against %s", fast.get(n), slow.get(n))
          .isLessThanOrEqualTo(fast.get(n).error().plus(slack));
    }
  }

  static void assertAgree(List<Point> some, List<Point> others) {
    assertThat(some).isNotEmpty().hasSameSizeAs(others);
    for (int n = 0; n < some.size(); n++) {
      Point a = some.get(n);
      Point b = others.get(n);
      assertThat(a.time()).isEqualTo(b.time());
      assertThat(a.value().minus(b.value()).abs().doubleValue())
          .as("%s against %s", a, b)
          .isLessThanOrEqualTo(a.error().plus(b.error()).doubleValue())
          .isLessThan(1e-12);
    }
  }

  static Stream<String> combinations() {
    Stream<String> lines = Stream.of("sites=6 steps=12");
    for (List<String> choices :
        List.of(
            List.of("brickwork", "staircase"),
            List.of("open", "periodic"),
            List.of("spin", "cluster"),
            List.of("otoc source=3 probe=1", "purity cut=2", "one-point source=5"),
            List.of(
                "xyz=0.9,0.6,0.2",
                "haar",
                "haar q=3 noise=0.1",
                "fsim=0.3,0.8 like=" + 0.6 / Math.PI + "," + 0.6 / Math.PI + "," + 0.8 / Math.PI,
                "cnot like=1,0,0"))) {
      lines = lines.flatMap(line -> choices.stream().map(choice -> line + " " + choice));
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void everyCombinationMatchesTheSlowChain(String line) {
    List<Point> series = new Case(line).series();
    assertWithinErrors(
        series, new PauliWeights(new Case(line.replace("like", "xyz"))).deviations(), SLOW_ERROR);
    assertThat(series).allMatch(point -> point.error().doubleValue() < 1e-11);
  }

  @Property(seed = "21", tries = 60)
  void theErrorHoldsForAnyGateAndPlace(
      @ForAll @DoubleRange(min = 0, max = 1) double ax,
      @ForAll @DoubleRange(min = 0, max = 1) double ay,
      @ForAll @DoubleRange(min = 0, max = 1) double az,
      @ForAll @IntRange(min = 2, max = 7) int sites,
      @ForAll @IntRange(min = 0, max = 100_000) int pick) {
    List<String> shapes =
        List.of("staircase", "staircase periodic", "open", sites % 2 == 0 ? "periodic" : "open");
    Case line =
        new Case(
            String.join(
                " ",
                "steps=40 sites=" + sites,
                "xyz=" + ax + "," + ay + "," + az,
                shapes.get(pick % 4),
                List.of("otoc", "purity", "one-point").get(pick / 4 % 3),
                List.of("", "", "noise=0.001", "noise=0.4").get(pick / 12 % 4),
                "source=" + pick / 48 % sites,
                "probe=" + pick / 400 % sites,
                "cut=" + (1 + pick / 48 % (sites - 1))));
    assertWithinErrors(line.series(), new PauliWeights(line).deviations(), SLOW_ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=6 steps=1600 xyz=1,1,0.2 digits=520",
        "sites=4 steps=600 haar q=5 purity periodic digits=800",
        "sites=5 steps=200 xyz=1,1,0.5 noise=0.99 one-point staircase digits=40",
        "sites=6 steps=600 xyz=1,1,0.5 noise=0.5 periodic digits=500"
      })
  void deviationsBelowTheSmallestDoubleStayResolved(String text) {
    Case line = new Case(text);
    List<Point> series = line.series();
    assertWithinErrors(series, new PauliWeights(line).deviations(), Scaled.ZERO);
    assertThat(series.get(series.size() - 1).deviation().log2()).isBetween(-5000.0, -1100.0);
    assertThat(series).allMatch(Point::resolved);
  }

  @Property(seed = "22", tries = 80)
  void theErrorHoldsNearSpecialGatesAndUnderExtremeNoise(
      @ForAll @IntRange(min = 3, max = 12) int digits, @ForAll Random random) {
    double near = Math.pow(10, -digits);
    List<List<String>> choices =
        List.of(
            List.of(
                "xyz=" + (1 - near) + ",1,0.3",
                "xyz=" + (1 - near) + "," + (1 - 2 * near) + "," + (1 - 3 * near),
                "xyz=" + near + "," + 2 * near + "," + 3 * near,
                "xyz=" + (1 - near) + "," + near + ",0",
                "xyz=0.9,0.6,0.2"),
            List.of("", "noise=" + near, "noise=0.99", "noise=0.999", "noise=0.999999"),
            List.of("otoc", "purity", "one-point", "two-point", "two-point probe=0"),
            List.of("staircase", "periodic", "open"));
    Case line =
        new Case(
            "sites=4 steps=24 digits=1400"
                + choices.stream()
                    .map(some -> " " + some.get(random.nextInt(some.size())))
                    .collect(Collectors.joining()));
    assertWithinErrors(
        line.series(),
        new PauliWeights(line).deviations(),
        line.has("noise") ? Scaled.ZERO : SLOW_ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=9 width=3 source=4 probe=8 xyz=0.9,0.6,0.2",
        "sites=8 width=4 periodic source=6 two-point probe=7 haar noise=0.1",
        "sites=6 width=2 purity cut=2 xyz=1,1,0.5"
      })
  void aLatticeMatchesTheSlowChain(String rest) {
    Case line = new Case("steps=12 " + rest);
    assertWithinErrors(line.series(), new PauliWeights(line).deviations(), SLOW_ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"otoc probe=3", "one-point noise=0.1", "purity region=0,2", "u1 haar-u1 v=x"})
  void sitesBeyondTheLightConeChangeOnlyTheLateTimeValue(String rest) {
    String line = "steps=4 xyz=0.9,0.6,0.2 " + rest;
    List<Point> far = new Case(line + (rest.contains("u1") ? " sites=60" : " sites=3000")).series();
    assertAgree(new Case(line + (rest.contains("u1") ? " sites=6" : " sites=10")).series(), far);
    assertThat(far).allMatch(Point::resolved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"otoc probe=4", "purity staircase", "one-point periodic noise=0.05"})
  void spinAndClusterAgree(String rest) {
    String line = "sites=10 steps=40 xyz=0.9,0.8,0.3 " + rest;
    assertAgree(new Case(line + " spin").series(), new Case(line + " cluster").series());
  }

  @Test
  void staircaseAndBrickworkAgreeAtTheEdge() {
    String line = "sites=11 steps=50 xyz=0.9,0.8,0.3 ";
    assertAgree(
        new Case(line + "staircase").series(),
        new Case(line).series().stream().filter(point -> point.time() % 2 == 0).toList());
  }

  @Test
  void theLengthMattersOnlyOnceTheLightConeIsBack() {
    List<Point> shorter = new Case("sites=8 steps=16 xyz=1,1,0.5").series();
    List<Point> longer = new Case("sites=17 steps=16 xyz=1,1,0.5").series();
    assertAgree(shorter.subList(0, 14), longer.subList(0, 14));
    assertThat(shorter.get(16).value().minus(longer.get(16).value()).abs().doubleValue())
        .isGreaterThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spin", "cluster", "order=4"})
  void swapCarriesTheOperatorRoundARingAndTheIdentityLeavesIt(String basis) {
    String line = "sites=4 steps=12 periodic probe=1 " + basis;
    // The mean of cos 2θ, or of cos 4θ, between two random axes.
    double meeting = basis.equals("order=4") ? -1.0 / 15 : -1.0 / 3;
    for (Point point : new Case(line + " xyz=1,1,1").series()) {
      assertThat(point.value().doubleValue())
          .isCloseTo(point.time() % 4 == 1 ? meeting : 1, within(1e-10));
      assertThat(point.resolved()).isTrue();
    }
    for (Point point : new Case(line + " xyz=0,0,0").series()) {
      assertThat(point.value().doubleValue()).isCloseTo(1, within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"otoc", "purity", "one-point"})
  void dephasingIsItsDepolarizingEquivalent(String observable) {
    String line = "sites=8 steps=30 xyz=1,1,0.5 " + observable;
    double equivalent = 1 - Math.sqrt((1 + 2 * 0.8 * 0.8) / 3);
    assertAgree(
        new Case(line + " dephasing=0.1").series(),
        new Case(line + " noise=" + equivalent).series());
  }

  @Test
  void normalizingUndoesTheNoiseOnALoneOperator() {
    for (Point point : new Case("sites=4 steps=2000 periodic xyz=1,1,1 noise=0.3").series()) {
      assertThat(point.value().abs().log2())
          .isCloseTo(
              Math.log(point.time() % 4 == 1 ? 1.0 / 3 : 1) / Math.log(2)
                  + point.time() * Math.log(0.49) / Math.log(2),
              within(1e-9));
      assertThat(point.columns().get(Point.NORMALIZED).doubleValue())
          .isCloseTo(point.time() % 4 == 1 ? -1.0 / 3 : 1, within(1e-10));
    }
  }

  @Test
  void anExactZeroIsResolved() {
    Point last = new Case("sites=2 steps=3 haar").series().get(3);
    assertThat(last.deviation()).isEqualTo(Scaled.ZERO);
    assertThat(last.resolved()).isTrue();
  }

  @Test
  void aToleranceBelowTheRoundingIsNotClaimed() {
    assertThat(new Case("steps=20 xyz=1,1,0.5 tolerance=1e-16").series())
        .noneMatch(Point::resolved);
  }

  @Test
  void threadsChangeNoBit() {
    Case line = new Case("sites=18 steps=8 xyz=0.9,0.8,0.3 source=9 probe=12 staircase periodic");
    assertThat(line.run(new Machine(3, 1L << 30))).isEqualTo(line.run());
  }
}
