package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class ScaledTest {
  @Property(seed = "1", tries = 300)
  void itsTextReadsBackExactly(
      @ForAll long bits, @ForAll @LongRange(min = -30000, max = 30000) long exponent) {
    Scaled number = new Scaled(new SplittableRandom(bits).nextDouble(-2, 2), exponent);
    assertThat(Scaled.of(new BigDecimal(number.toString()))).isEqualTo(number);
  }

  @Property(seed = "2", tries = 300)
  void itRoundsAsADoubleDoesAtAnyScale(@ForAll double a, @ForAll double b) {
    Scaled tiny = new Scaled(1, -5000);
    if (Double.isFinite(a + b)) {
      assertThat(tiny.times(a).plus(tiny.times(b))).isEqualTo(tiny.times(a + b));
    }
    assertThat(tiny.times(a).compareTo(tiny.times(b))).isEqualTo(Double.compare(a + 0.0, b + 0.0));
  }

  @Test
  void itKeepsSignAndSizePastADoublesRange() {
    Scaled number = Scaled.of(new BigDecimal("-3.1e-412"));
    assertThat(number).hasToString("-3.1e-412");
    assertThat(number.signum()).isEqualTo(-1);
    assertThat(number.log2())
        .isCloseTo((Math.log(3.1) - 412 * Math.log(10)) / Math.log(2), within(1e-9));
    assertThat(Scaled.of(Double.MIN_VALUE)).isEqualTo(new Scaled(1, -1074));
  }

  @Test
  void notANumberNeverPasses() {
    assertThatThrownBy(() -> Scaled.of(Double.NaN)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Scaled.ONE.dividedBy(Scaled.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }
}
