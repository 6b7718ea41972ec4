package org.scrambler.noise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Noise;
import org.scrambler.api.Settings;

class ChannelsTest {
  private static Channel channel(Noise noise, int q, double p) {
    return noise.channel(Settings.of(new Chain(2, q), Map.of("p", p)));
  }

  @Property(seed = "1", tries = 30)
  void depolarizingShrinksAllButTheTrace(
      @ForAll @DoubleRange(max = 1) double p, @ForAll @IntRange(min = 2, max = 4) int q) {
    ComplexMatrix v = ComplexMatrix.of(q, (row, column) -> new Complex(row + 1, row - 2 * column));
    ComplexMatrix expected =
        v.times(1 - p).plus(ComplexMatrix.identity(q).times(v.trace().times(p / q)));
    assertThat(channel(new Depolarizing(), q, p).onObservable(v).distance(expected))
        .isLessThan(1e-13);
  }

  @Test
  void dephasingShrinksXAndKeepsZ() {
    Channel channel = channel(new Dephasing(), 2, 0.1);
    assertThat(channel.onObservable(ComplexMatrix.X).distance(ComplexMatrix.X.times(0.8)))
        .isLessThan(1e-15);
    assertThat(channel.onObservable(ComplexMatrix.Z).distance(ComplexMatrix.Z)).isLessThan(1e-15);
  }

  @Test
  void aChanceOfZeroIsNoNoise() {
    assertThat(channel(new Dephasing(), 2, 0).isIdentity()).isTrue();
    assertThat(channel(new Depolarizing(), 3, 0).isIdentity()).isTrue();
    assertThat(channel(new Depolarizing(), 3, 1e-9).isIdentity()).isFalse();
  }
}
