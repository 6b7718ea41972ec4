package org.scrambler.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamsTest {
  @Test
  void aNameDeterminesItsStream() {
    assertThat(RandomStreams.stream(7, 1, 2).longs(4).toArray())
        .isEqualTo(RandomStreams.stream(7, 1, 2).longs(4).toArray());
  }

  @Test
  void nearbyNamesGiveOtherStreams() {
    Set<Long> firsts = new HashSet<>();
    for (int seed = -5; seed < 5; seed++) {
      firsts.add(RandomStreams.stream(seed).nextLong());
      for (int a = -5; a < 5; a++) {
        firsts.add(RandomStreams.stream(seed, a).nextLong());
        for (int b = -5; b < 5; b++) {
          firsts.add(RandomStreams.stream(seed, a, b).nextLong());
        }
      }
    }
    assertThat(firsts).hasSize(1110);
  }

  /** E ∣Tr U∣^2k = k! up to k = size, and E Tr U = 0, which a wrong choice of phases breaks. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 9})
  void haarUnitariesHaveTheirMoments(int size) {
    RandomGenerator random = RandomStreams.stream(3, size);
    int draws = 20_000;
    double[] means = new double[4];
    for (int n = 0; n < draws; n++) {
      double[] u = RandomStreams.haarUnitary(size, random);
      double re = 0;
      double im = 0;
      for (int i = 0; i < size; i++) {
        re += u[2 * i * (size + 1)];
        im += u[2 * i * (size + 1) + 1];
      }
      double squared = re * re + im * im;
      means[0] += re / draws;
      means[1] += squared / draws;
      means[2] += squared * squared / draws;
      means[3] += Math.pow(u[2] * u[2] + u[3] * u[3], 2) * size * (size + 1) / draws;
    }
    double fourSigma = 4 / Math.sqrt(draws);
    assertThat(means[0]).isCloseTo(0, within(fourSigma * Math.sqrt(0.5)));
    assertThat(means[1]).isCloseTo(1, within(fourSigma));
    assertThat(means[2]).isCloseTo(2, within(fourSigma * Math.sqrt(20)));
    assertThat(means[3]).isCloseTo(2, within(fourSigma * Math.sqrt(20)));
  }
}
