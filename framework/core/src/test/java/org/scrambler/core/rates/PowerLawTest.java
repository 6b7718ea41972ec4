package org.scrambler.core.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;

class PowerLawTest {
  private static Estimate fit(int steps, double late, IntToDoubleFunction value) {
    return PowerLaw.fit(
        IntStream.rangeClosed(0, steps)
            .mapToObj(t -> point(t, t == 0 ? 1 : value.applyAsDouble(t), late))
            .toList(),
        2,
        Pace.LIGHT);
  }

  private static Point point(int time, double value, double late) {
    return new Point(
        time, Scaled.of(value), Scaled.of(value - late), Scaled.of(1e-9 * value), true, Map.of());
  }

  @Property(tries = 60, seed = "1")
  void theUncertaintyCoversAHydrodynamicCorrection(
      @ForAll @DoubleRange(min = 0.4, max = 2) double exponent,
      @ForAll @DoubleRange(min = -0.5, max = 1) double correction,
      @ForAll @IntRange(min = 40, max = 1000) int steps) {
    IntToDoubleFunction value =
        t -> Math.pow(t, -exponent) * (1 + correction / Math.sqrt(t)) * (1 + 0.1 * (t % 2));
    Rate.Fit fit = fit(steps, 0, value).fit().orElseThrow();

    assertThat(fit.value()).isCloseTo(exponent, within(1.5 * fit.uncertainty() + 1e-9));
    assertThat(fit.uncertainty()).isLessThan(0.1);
  }

  @Test
  void theWindowEndsBeforeTheValueNearsItsLateTimeValue() {
    Rate.Fit fit = fit(2000, 0.0501, t -> Math.max(0.0501, 1 / Math.sqrt(t))).fit().orElseThrow();

    assertThat(fit.value()).isCloseTo(0.5, within(1e-9));
    assertThat(fit.to()).isEqualTo(99);
  }

  @Test
  void anExponentialAndAPlateauAreNoPowerLaws() {
    assertThat(fit(200, 0, t -> Math.exp(-0.05 * t)).note()).contains("keeps growing");
    assertThat(fit(200, 0, t -> 0.3).note()).contains("a plateau");
    assertThat(fit(200, 0.2, t -> 0.2 + 0.1 / t).note()).contains("never twice");
    assertThat(fit(8, 0, t -> 1.0 / t).note()).contains("more steps");
  }
}
