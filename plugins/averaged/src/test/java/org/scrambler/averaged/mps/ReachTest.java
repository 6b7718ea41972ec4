package org.scrambler.averaged.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.Case;

/** Chains and depths where an ordinary truncation, or an ordinary double, gives wrong numbers. */
class ReachTest {
  @Test
  void nothingUnderflowsOnFourThousandSites() {
    List<Point> shortChain = new Case("sites=14 steps=12 xyz=1,1,0.5 one-point").series();
    List<Point> series = mps("sites=4000 steps=12 xyz=1,1,0.5 one-point").series();
    Point purity = last(mps("sites=4000 steps=12 purity"));
    Point otoc = last(mps("sites=4000 steps=12 xyz=1,1,0.5"));

    assertThat(series.get(12).value().dividedBy(shortChain.get(12).value()).doubleValue())
        .isCloseTo(1, within(1e-4));
    // Under Haar gates a wall far from both ends loses the factor 4/5 at each step but the first.
    assertThat(purity.value().doubleValue()).isCloseTo(Math.pow(0.8, 11), within(1e-12));
    assertThat(
            otoc.value()
                .dividedBy(new Case("sites=14 steps=12 xyz=1,1,0.5").series().get(12).value())
                .doubleValue())
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void deviationsBelowTwoToTheMinusFiveThousandKeepTheirDigitsAndTheirSigns() {
    String line = "sites=6 steps=5600 xyz=1,1,0.1 probe=2";
    List<Point> exact = new Case(line).series();
    List<Point> series = mps(line).series();

    assertThat(series.get(5600).deviation().log2()).isLessThan(-5000);
    for (int t = 0; t <= 5600; t++) {
      assertThat(series.get(t).deviation().dividedBy(exact.get(t).deviation()).doubleValue())
          .isCloseTo(1, within(1e-3));
    }
  }

  /** Until their light cones meet, the purities of distant blocks multiply. */
  @Test
  void aRegionOfManyBlocksOnALongChainHasTheProductOfTheirPurities() {
    String rest = " steps=6 xyz=0.9,0.6,0.2 purity state=+0 region=";
    String blocks =
        IntStream.range(0, 200)
            .filter(site -> site % 20 >= 8 && site % 20 <= 10)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    List<Point> one = new Case("sites=18" + rest + "8,9,10").series();
    List<Point> ten = mps("sites=200" + rest + blocks).series();

    assertThat(ten).allMatch(Point::resolved);
    for (int t = 0; t <= 6; t++) {
      assertThat(ten.get(t).value().doubleValue() / Math.pow(one.get(t).value().doubleValue(), 10))
          .isCloseTo(1, within(1e-3));
    }
  }

  /** A light cone that has met no end knows nothing of the chain's length. */
  @ParameterizedTest
  @ValueSource(strings = {"state=01", "two-point", "two-point noise=0.02", "state=+ one-point"})
  void earlyTimesOnALongChainAreThoseOfAShortOne(String what) {
    String rest = " steps=7 xyz=0.9,0.6,0.2 " + what;
    List<Point> exact = new Case("sites=16 source=8 probe=5" + rest).series();
    List<Point> series = mps("sites=300 source=150 probe=147" + rest).series();

    assertThat(series).allMatch(Point::resolved);
    for (int t = 0; t <= 7; t++) {
      double value = exact.get(t).value().doubleValue();
      assertThat(series.get(t).value().doubleValue())
          .isCloseTo(value, within(1e-3 * Math.abs(value) + 1e-13));
    }
  }

  @Test
  void changesOfSignAreKept() {
    String line = "sites=14 steps=70 xyz=1,1,0.2";
    List<Integer> signs =
        new Case(line).series().stream().map(p -> p.deviation().signum()).toList();

    assertThat(signs).contains(-1, 1);
    assertThat(mps(line).series()).extracting(p -> p.deviation().signum()).isEqualTo(signs);
  }

  /** The first stage ends at 2^−59 here, and rounding at that size would bury what follows. */
  @Test
  void theDeepestTroughOfSixtySitesIsResolved() {
    Outcome outcome = mps("sites=60 steps=140 xyz=1,1,0.3333");

    assertThat(outcome.series()).allMatch(Point::resolved);
    assertThat(outcome.series().get(130).deviation().log2()).isLessThan(-59 - 53);
  }

  /** Here the error stands still for a run or two, and falls again at a finer cutoff. */
  @Test
  void theSecondTroughOfSixtySitesIsResolved() {
    List<Point> series = mps("sites=60 steps=252 xyz=1,1,0.4").series();

    assertThat(series).allMatch(Point::resolved);
    assertThat(series.get(250).deviation().log2()).isCloseTo(-191.4381, within(1e-3));
  }

  /** Two runs that both rely on the balance of the sectors agree on −355.2218 for the last. */
  @Test
  void aBalancedWidthKeepsItsWeakSectorThroughThreePeriods() {
    List<Point> series = mps("sites=60 steps=360 xyz=1,1,0").series();

    assertThat(series).allMatch(Point::resolved);
    assertThat(series.get(240).deviation().log2()).isCloseTo(-235.99126, within(2e-4));
    assertThat(series.get(360).deviation().log2()).isCloseTo(-355.21871, within(2e-4));
  }

  /** With true weights, widths near 1 agree on a value that is 5% off, and cutoffs do not help. */
  @Test
  void aGateThatIsNotDualUnitaryKeepsItsWeakSector() {
    Point point = last(mps("sites=48 steps=280 xyz=0.9,0.8,0.3 probe=2"));

    assertThat(point.resolved()).isTrue();
    assertThat(point.deviation().log2()).isCloseTo(-168.00778, within(1.5e-3));
  }

  /** Long strings carry the value at first and short ones later; each kind needs its own width. */
  @Test
  void aNoisyOtocIsResolvedWhileItsNormalizedValueTurnsFromZeroToOne() {
    List<Point> series = mps("sites=60 steps=120 xyz=1,1,0.5 noise=0.01").series();

    assertThat(series).allMatch(p -> p.resolved() && p.columns().containsKey(Point.NORMALIZED));
    assertThat(series.get(24).columns().get(Point.NORMALIZED).doubleValue()).isLessThan(0.1);
    assertThat(series.get(90).columns().get(Point.NORMALIZED).doubleValue()).isGreaterThan(0.9);
  }

  @Test
  void aTighterToleranceGivesABetterAnswer() {
    String line = "sites=16 steps=64 xyz=0.9,0.7,0.4 periodic";
    List<Point> exact = new Case(line).series();
    double before = 1;
    for (String tolerance : List.of("1e-3", "1e-5", "1e-8")) {
      List<Point> series = mps(line + " tolerance=" + tolerance).series();
      double worst = 0;
      for (int t = 0; t <= 64; t++) {
        Scaled ratio = series.get(t).deviation().dividedBy(exact.get(t).deviation());
        worst = Math.max(worst, Math.abs(ratio.doubleValue() - 1));
      }

      assertThat(worst).isLessThan(before).isLessThan(Double.parseDouble(tolerance));
      before = worst;
    }
  }

  @Test
  void aSmallMaxBondLeavesPointsUnresolvedAndSaysWhy() {
    String line = "sites=16 steps=64 xyz=1,1,0.5 periodic";
    List<Point> exact = new Case(line).series();
    for (int bond : List.of(1, 6, 12)) {
      Outcome outcome = mps(line + " max-bond=" + bond);

      assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("max-bond = " + bond));
      assertThat(outcome.series()).hasSize(65).anyMatch(p -> !p.resolved());
      assertThat(outcome.series().get(2).resolved()).isEqualTo(bond > 1);
      assertThat(outcome.series())
          .filteredOn(Point::resolved)
          .allSatisfy(
              p ->
                  assertThat(p.deviation().dividedBy(exact.get(p.time()).deviation()).doubleValue())
                      .isCloseTo(1, within(3e-3)));
    }
  }

  @Test
  void aGateThatDoesNotScrambleStaysCheapOnALongChain() {
    Outcome outcome = mps("sites=100 steps=202 xyz=1,1,1");

    assertThat(Integer.parseInt(outcome.details().get("bond"))).isLessThan(16);
    for (Point point : outcome.series()) {
      // V passes the probe on its way out, and on its way back.
      double expected =
          List.of(1, 198).contains(point.time()) || point.time() == 201 ? -1 / 3.0 : 1;
      assertThat(point.value().doubleValue())
          .as("t = " + point.time())
          .isCloseTo(expected, within(1e-9));
    }
  }

  private static Outcome mps(String line) {
    return new Case(line + " engine=mps").run();
  }

  private static Point last(Outcome outcome) {
    return outcome.series().get(outcome.series().size() - 1);
  }
}
