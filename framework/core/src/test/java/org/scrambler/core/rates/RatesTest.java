package org.scrambler.core.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Stages;
import org.scrambler.core.modes.Predicted;

class RatesTest {
  private static final Stages STAGES = new Stages(2, 80, 80);

  /** Falls at r1 within each period, and drops at its end so that the mean rate is r2. */
  private static IntToDoubleFunction sawtooth(double r1, double r2, int period) {
    return t -> -r1 * t - (r2 - r1) * period * (t / period) + 0.3 * (t % 2);
  }

  private static Point point(int time, double log2, boolean resolved) {
    Scaled size = new Scaled(Math.pow(2, log2 - Math.floor(log2)), (long) Math.floor(log2));
    return new Point(time, size, size, size.times(1e-9), resolved, Map.of());
  }

  private static List<Point> series(int steps, IntToDoubleFunction log2) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(t -> point(t, log2.applyAsDouble(t), true))
        .toList();
  }

  private static List<Rate> fit(List<Point> series, Stages stages) {
    return fit(series, 2, stages, Pace.LIGHT).rows(Predicted.NONE);
  }

  private static TwoStages fit(List<Point> series, int q, Stages stages, Pace pace) {
    return TwoStages.fit(new Decay(series, q, false), stages, 2, pace);
  }

  private static double value(Rate rate) {
    assertThat(rate.fit()).as(rate.note()).isPresent();
    return rate.fit().get().value();
  }

  @Property(tries = 40, seed = "1")
  void aSawtoothGivesBothRatesWhereverItEnds(
      @ForAll @DoubleRange(min = 0.1, max = 0.8) double r1,
      @ForAll @IntRange(min = 20, max = 1000) int sites,
      @ForAll @IntRange(min = 0, max = 200) int more) {
    int period = 2 * sites;
    List<Rate> rates =
        fit(series(3 * period + more, sawtooth(r1, 2 * r1, period)), new Stages(2, period, period));

    assertThat(rates).extracting(Rate::quantity).containsExactly("r1", "r2", "crossover");
    assertThat(value(rates.get(0))).isCloseTo(r1, within(1e-9));
    assertThat(value(rates.get(1))).isCloseTo(2 * r1, within(1e-9));
    assertThat(value(rates.get(2))).isEqualTo(period);
  }

  @Test
  void unresolvedPointsEnterNoFit() {
    List<Point> spoilt =
        series(320, sawtooth(0.3, 0.6, 80)).stream()
            .map(p -> p.time() % 80 > 20 && p.time() % 80 < 66 ? point(p.time(), 5, false) : p)
            .map(p -> p.time() > 20 && p.time() < 66 && p.time() % 3 > 0 ? clean(p.time()) : p)
            .toList();

    assertThat(value(fit(spoilt, STAGES).get(0))).isCloseTo(0.3, within(1e-9));
    assertThat(value(fit(spoilt, STAGES).get(1))).isCloseTo(0.6, within(1e-9));
  }

  private static Point clean(int time) {
    return point(time, sawtooth(0.3, 0.6, 80).applyAsDouble(time), true);
  }

  @Test
  void aPredictionChangesNoFit() {
    List<Point> series = series(320, sawtooth(0.3, 0.6, 80));
    List<Rate> told =
        fit(series, 2, STAGES, Pace.LIGHT)
            .rows(
                new Predicted(
                    OptionalDouble.of(7),
                    OptionalDouble.of(9),
                    OptionalDouble.of(11),
                    Optional.empty(),
                    Optional.empty()));

    assertThat(told.stream().map(Rate::fit))
        .isEqualTo(fit(series, STAGES).stream().map(Rate::fit).toList());
    assertThat(told.stream().map(rate -> rate.predicted().getAsDouble()))
        .containsExactly(7.0, 9.0, 11.0);
  }

  @Test
  void aRateCountsPowersOfQ() {
    List<Point> series = series(320, t -> -0.5 * t * Math.log(3) / Math.log(2));
    List<Rate> rates = fit(series, 3, STAGES, Pace.LIGHT).rows(Predicted.NONE);

    assertThat(value(rates.get(0))).isCloseTo(0.5, within(1e-9));
    assertThat(value(rates.get(1))).isCloseTo(0.5, within(1e-9));
    assertThat(rates.get(1).note()).contains("may be the first stage");
  }

  @Test
  void plateausAndPowerLawsHaveNoRate() {
    List<IntToDoubleFunction> shapes =
        List.of(
            t -> 0,
            t -> -0.5 * Math.log(1 + t) / Math.log(2),
            t -> -3 * Math.log(1 + t) / Math.log(2),
            t -> Math.log(0.01 + Math.pow(2, -0.4 * t)) / Math.log(2));
    for (IntToDoubleFunction shape : shapes) {
      assertThat(fit(series(400, shape), STAGES))
          .allSatisfy(rate -> assertThat(rate.fit()).as(rate.quantity()).isEmpty())
          .allSatisfy(rate -> assertThat(rate.note()).isNotBlank());
    }
  }

  @Test
  void aShortRunSaysHowManyStepsItNeeds() {
    Rate second = fit(series(150, sawtooth(0.3, 0.6, 80)), STAGES).get(1);

    assertThat(second.fit()).isEmpty();
    assertThat(second.note()).contains("needs 200 steps");
    assertThat(fit(List.of(), STAGES)).allSatisfy(rate -> assertThat(rate.fit()).isEmpty());
  }

  @Test
  void theSecondStageWaitsForALateCrossover() {
    IntToDoubleFunction late = t -> -0.2 * t - 0.4 * Math.max(0, t - 200);

    assertThat(fit(series(260, late), STAGES).get(1).fit()).isEmpty();
    assertThat(value(fit(series(330, late), STAGES).get(1))).isCloseTo(0.6, within(1e-9));
  }

  @Property(tries = 40, seed = "3")
  void aSmallAndSmoothChangeOfRateIsACrossover(
      @ForAll @DoubleRange(min = 0.06, max = 0.2) double change,
      @ForAll @IntRange(min = 130, max = 200) int turn) {
    IntToDoubleFunction bent =
        t -> -0.5 * t - 0.5 * change * 5 * Math.log1p(Math.exp((t - turn) / 5.0));
    List<Rate> rates = fit(series(480, bent), STAGES);

    assertThat(value(rates.get(0))).isCloseTo(0.5, within(1e-5));
    assertThat(value(rates.get(1))).isCloseTo(0.5 * (1 + change), within(1e-6));
    assertThat(value(rates.get(2))).isCloseTo(turn, within(12.0));
  }

  @Test
  void aSlowGateHasNoRateUntilItsOperatorHasLeftItsSite() {
    Pace slow = new Pace(0.98, 0.02);
    TwoStages early = fit(series(400, t -> -0.1 * t), 2, STAGES, slow);

    assertThat(early.first().note()).contains("barely begun", "more sites");
    assertThat(early.second().note()).contains("lags behind the light cone");
    assertThat(early.rows(Predicted.NONE)).allSatisfy(rate -> assertThat(rate.fit()).isEmpty());
    assertThat(fit(series(20000, t -> -0.1 * t), 2, STAGES, slow).second().fit()).isPresent();
  }

  @Test
  void nearSwapOnlyARateThatOneMagnonCanHaveIsFittedEarly() {
    Pace nearSwap = new Pace(0, 0.016);

    assertThat(fit(series(300, t -> -0.08 * t), 2, STAGES, nearSwap).second().note())
        .contains("needs 399 steps");
    assertThat(fit(series(300, t -> -0.02 * t), 2, STAGES, nearSwap).second().fit()).isPresent();
    assertThat(fit(series(300, t -> -0.08 * t), 2, STAGES, new Pace(0, 0)).second().fit())
        .as("SWAP itself, with noise")
        .isPresent();
  }

  @Property(tries = 40, seed = "4")
  void aLateRateIsThatOfTheSlowerOfTwoModes(
      @ForAll @DoubleRange(min = 0.1, max = 1) double slow,
      @ForAll @DoubleRange(min = 1.3, max = 4) double ratio,
      @ForAll @IntRange(min = 100, max = 400) int steps) {
    IntToDoubleFunction both =
        t ->
            -slow * t
                + Math.log1p(Math.pow(2, (1 - ratio) * slow * t)) / Math.log(2)
                + 0.2 * (t % 4);
    Decay decay = new Decay(series(steps, both), 2, false);
    Rate.Fit late = LateRate.fit(decay, 4, 10, Pace.LIGHT).fit().orElseThrow();

    assertThat(late.value()).isCloseTo(slow, within(2 * late.uncertainty()));
    assertThat(late.uncertainty()).isLessThan(slow / 2);
    assertThat(LateRate.fit(decay, 4, steps, Pace.LIGHT).note())
        .contains("needs " + 2 * steps + " steps");
  }

  @Test
  void underNoiseASlowerModeAtTheVeryEndWidensTheSecondRate() {
    IntToDoubleFunction fast = sawtooth(0.3, 0.6, 80);
    IntToDoubleFunction caught =
        t -> Math.max(fast.applyAsDouble(t), fast.applyAsDouble(294) - 0.02 * (t - 294));
    for (IntToDoubleFunction shape : List.of(fast, caught)) {
      Decay decay = new Decay(series(300, shape), 2, false);
      Estimate second =
          TwoStages.fit(decay, STAGES, 2, Pace.LIGHT).underNoise(decay, 80, 2).second();

      assertThat(second.fit().orElseThrow().uncertainty())
          .isCloseTo(shape == fast ? 0 : 0.28, within(1e-3));
    }
  }

  @Test
  void theUncertaintyCoversASlowApproach() {
    List<Rate> rates = fit(series(400, t -> -0.5 * t + 2 * Math.log(1 + t)), STAGES);

    for (Rate rate : rates.subList(0, 2)) {
      double off = Math.abs(value(rate) - 0.5);
      assertThat(rate.fit().get().uncertainty()).isBetween(off / 1.5, 3 * off);
    }
  }

  @Property(tries = 200, seed = "2")
  void aSignalThatSinksIntoNoiseIsFittedAboveIt(@ForAll long seed) {
    Random random = new Random(seed);
    double noise = 0.002;
    List<Point> series =
        IntStream.rangeClosed(0, 400)
            .mapToObj(
                t -> {
                  double size = Math.pow(2, -0.2 * t) + noise * random.nextGaussian();
                  return new Point(
                      t,
                      Scaled.of(size),
                      Scaled.of(size),
                      Scaled.of(noise),
                      Math.abs(size) > 3 * noise,
                      Map.of(Point.FLOOR, Scaled.of(1e-6)));
                })
            .toList();
    List<Rate> rates = fit(series, STAGES);

    assertThat(value(rates.get(0)))
        .isCloseTo(0.2, within(3 * rates.get(0).fit().get().uncertainty()));
    assertThat(rates.get(1).fit()).isEmpty();
  }

  @Test
  void theGapIsTheLeadingEigenvalueOfOnePeriod() {
    assertThat(value(gap(new Eigenvalue(new Complex(0, 0.5), 0, 1e-9, true))))
        .isCloseTo(0.5, within(1e-12));
    assertThat(gap(new Eigenvalue(Complex.of(0.5), 0.1, 0.3, false)).fit()).isEmpty();
    assertThat(gap(new Eigenvalue(Complex.of(0), 0, 0, true)).fit()).isEmpty();
  }

  private static Rate gap(Eigenvalue leading) {
    return Rates.gap(leading, 2, 2).row("gap", OptionalDouble.empty());
  }
}
