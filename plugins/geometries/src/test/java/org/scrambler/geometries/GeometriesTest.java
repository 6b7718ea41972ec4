package org.scrambler.geometries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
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

  private static Schedule lay(
      Geometry geometry, int sites, boolean periodic, Map<String, ?> options) {
    return geometry.schedule(
        Settings.of(new Chain(sites, 2), options),
        IntStream.range(0, periodic ? sites : sites - 1)
            .mapToObj(i -> new Bond(i, (i + 1) % sites))
            .toList());
  }

  private static String bonds(Schedule schedule) {
    return schedule.period().stream()
        .map(layer -> layer.bonds().stream().map(it -> it.first() + "-" + it.second()).toList())
        .toList()
        .toString();
  }

  @Test
  void aSquareLatticeHasFourLayersEvenIfOneIsEmpty() {
    Schedule schedule = lay(new Square(), 6, false, Map.of("width", 3));
    assertThat(bonds(schedule)).isEqualTo("[[0-1, 3-4], [0-3, 1-4, 2-5], [1-2, 4-5], []]");
    assertThat(schedule.duration()).isEqualTo(4);
  }

  @Test
  void aTorusClosesFromTheLastSiteToTheFirstInTheOddLayers() {
    assertThat(bonds(lay(new Square(), 8, true, Map.of("width", 4))))
        .isEqualTo(
            "[[0-1, 2-3, 4-5, 6-7], [0-4, 1-5, 2-6, 3-7], [1-2, 3-0, 5-6, 7-4],"
                + " [4-0, 5-1, 6-2, 7-3]]");
  }

  @Test
  void aSquareLatticeNeedsWholeRowsAndATorusEvenSides() {
    assertThatThrownBy(() -> lay(new Square(), 10, false, Map.of("width", 4)))
        .hasMessageContaining("fill 8 or 12 sites");
    assertThatThrownBy(() -> lay(new Square(), 12, true, Map.of("width", 4)))
        .hasMessageContaining("even sides")
        .hasMessageContaining("4 x 3");
  }

  @Test
  void layersKeepTheirOrderAndOrientation() {
    Map<String, ?> options =
        Map.of("layers", List.of(List.of(List.of(3, 0), List.of(1, 2)), List.of()));
    assertThat(bonds(lay(new Layers(), 4, false, options))).isEqualTo("[[3-0, 1-2], []]");
    assertThatThrownBy(() -> lay(new Layers(), 4, true, options))
        .hasMessageContaining("must be open")
        .hasMessageContaining("[3, 0]");
  }

  @Test
  void aFaultyBondIsNamedWithItsPlace() {
    Map.of(
            List.of(2, 4), "out of range",
            List.of(-1, 2), "out of range",
            List.of(2, 2), "with itself",
            List.of(2, 1), "shares site 1 with [0, 1]",
            List.of(2, 2.5), "pair of sites",
            List.of(2), "pair of sites")
        .forEach(
            (bond, cause) ->
                assertThatThrownBy(
                        () ->
                            lay(
                                new Layers(),
                                4,
                                false,
                                Map.of("layers", List.of(List.of(List.of(0, 1), bond)))))
                    .hasMessageContaining(bond + " of layer 1")
                    .hasMessageContaining(cause)
                    .isInstanceOfSatisfying(
                        Refusal.class, it -> assertThat(it.key()).isEqualTo("layers.0.1")));
    assertThatThrownBy(() -> lay(new Layers(), 4, false, Map.of("layers", List.of(List.of(0, 1)))))
        .hasMessageContaining("list of pairs");
    assertThatThrownBy(() -> lay(new Layers(), 4, false, Map.of("layers", List.of())))
        .hasMessageContaining("at least one bond");
  }

  @Test
  void aGridIsNotTakenForARing() {
    List<Bond> grid = List.of(new Bond(0, 1), new Bond(0, 2), new Bond(1, 3), new Bond(2, 3));
    Settings settings = Settings.of(new Chain(4, 2), Map.of("width", 2));
    assertThatThrownBy(() -> new Brickwork().schedule(settings, grid))
        .hasMessageContaining("(0, 1) and (0, 2) would share site 0")
        .hasMessageNotContaining("periodic");
    assertThatThrownBy(() -> new Square().schedule(settings, grid))
        .hasMessageContaining("open or periodic");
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
