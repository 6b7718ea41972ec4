package org.scrambler.geometries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Geometry;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

class GeometriesTest {
  private static Schedule ring(Geometry geometry, int sites) {
    return geometry.schedule(
        Settings.of(new Chain(sites, 2), Map.of()),
        IntStream.range(0, sites).mapToObj(i -> new Bond(i, (i + 1) % sites)).toList());
  }

  @Test
  void aBrickworkClosesItsRingInTheEvenLayers() {
    Schedule schedule = ring(new Brickwork(), 4);
    assertThat(schedule.layer(0).bonds()).containsExactly(new Bond(0, 1), new Bond(2, 3));
    assertThat(schedule.layer(1).bonds()).containsExactly(new Bond(1, 2), new Bond(3, 0));
    assertThat(schedule.times(3)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void anOddRingHasNoBrickwork() {
    assertThatThrownBy(() -> ring(new Brickwork(), 7))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("even number of sites")
        .hasMessageContaining("got 7");
  }

  @Test
  void aStaircaseClosesItsRingLastAndHasResultsAtEvenTimes() {
    Schedule schedule = ring(new Staircase(), 3);
    assertThat(schedule.layer(5).bonds())
        .containsExactly(new Bond(0, 1), new Bond(1, 2), new Bond(2, 0));
    assertThat(schedule.times(5)).containsExactly(0, 2, 4);
  }
}
