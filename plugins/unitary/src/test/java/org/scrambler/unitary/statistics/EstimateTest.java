package org.scrambler.unitary.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class EstimateTest {
  private static Moments of(double... values) {
    return DoubleStream.of(values)
        .mapToObj(x -> Moments.of(Reading.exact(x, 0)))
        .reduce(Moments.NONE, Moments::plus);
  }

  /** Returns that many values about a centre, and one more. */
  private static Moments around(double centre, int count, double last) {
    return of(IntStream.range(0, count).mapToDouble(n -> centre * (1 + 0.01 * (n % 2))).toArray())
        .plus(of(last));
  }

  private static Estimate last(Moments... series) {
    return Estimate.ofRandomCircuits(List.of(series), Integer.MAX_VALUE).get(series.length - 1);
  }

  @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
  void momentsOfPartsAddUpToThoseOfTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(30).map(u -> Math.exp(3 * u) - 2).toArray();
    int split = 1 + random.nextInt(29);
    Moments both = of(Arrays.copyOf(x, split)).plus(of(Arrays.copyOfRange(x, split, 30)));
    double mean = DoubleStream.of(x).sum() / 30;
    assertThat(both.squares())
        .isCloseTo(DoubleStream.of(x).map(v -> Math.pow(v - mean, 2)).sum(), within(1e-10));
    assertThat(both.cubes())
        .isCloseTo(DoubleStream.of(x).map(v -> Math.pow(v - mean, 3)).sum(), within(1e-9));
    assertThat(both.moduli()).isCloseTo(DoubleStream.of(x).map(Math::abs).sum(), within(1e-11));
  }

  @Test
  void aHeavyTailIsRememberedAtTheNextTimes() {
    Moments tame = around(1e-6, 100, 1e-6);
    assertThat(last(tame).heavyTail()).isFalse();
    assertThat(last(around(1e-5, 100, 1e-4), tame, tame).heavyTail()).isTrue();
  }

  @Test
  void aRareSmallValueWidensTheErrorAndNoMore() {
    Estimate front = last(around(0.99, 99, 0.9));
    assertThat(front.heavyTail() || front.fewCarriers()).isFalse();
    assertThat(front.error()).isBetween(0.01, 0.011);
  }

  @Test
  void fewSamplesHaveStudentsError() {
    Moments ten = of(IntStream.range(0, 10).mapToDouble(n -> 100 + n).toArray());
    assertThat(3 * last(ten).error() / (ten.scatter() / Math.sqrt(10)))
        .isCloseTo(4.094, within(0.005));
  }
}
