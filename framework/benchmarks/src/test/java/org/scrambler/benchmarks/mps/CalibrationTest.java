package org.scrambler.benchmarks.mps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CalibrationTest {
  @ParameterizedTest
  @EnumSource(Corner.Kind.class)
  void aSliceOfTheCornersMeetsItsTargets(Corner.Kind kind) {
    int trials = kind.isLong() ? 4 : 12;
    Tally all =
        IntStream.range(100, 100 + trials)
            .mapToObj(n -> CornerSuite.judge(Corner.draw(kind, n, kind.isLong() ? 4 : 7)))
            .flatMap(engines -> engines.values().stream())
            .reduce(Tally.NONE, Tally::plus);

    assertThat(all.worst()).isLessThanOrEqualTo(3);
    assertThat(all.covered()).isGreaterThanOrEqualTo((int) Math.ceil(0.99 * all.points()));
    assertThat(all.resolved()).isGreaterThan(all.points() * 3 / 4);
  }

  @Test
  void aSliceOfTheCalibrationMeetsItsTargets() {
    Tally all =
        IntStream.range(1000, 1024)
            .mapToObj(n -> Tally.againstDense(Trial.draw(n, 17)))
            .reduce(Tally.NONE, Tally::plus);

    assertThat(all.worst()).isLessThanOrEqualTo(3);
    assertThat(all.covered()).isGreaterThanOrEqualTo((int) Math.ceil(0.99 * all.points()));
    assertThat(all.truncated()).isGreaterThan(all.points() / 2);
    assertThat(all.resolved()).isGreaterThan(all.points() * 3 / 4);
  }
}
