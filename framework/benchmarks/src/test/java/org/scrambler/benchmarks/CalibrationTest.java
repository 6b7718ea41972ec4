package org.scrambler.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationTest {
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
