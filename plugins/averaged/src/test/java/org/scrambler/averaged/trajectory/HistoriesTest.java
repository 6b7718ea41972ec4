package org.scrambler.averaged.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Refusal;
import org.scrambler.api.Trajectory;
import org.scrambler.averaged.Case;

class HistoriesTest {
  private static List<Trajectory.Slice> slices(String line) {
    return new Case(line).run().trajectory().orElseThrow().slices();
  }

  static Stream<String> combinations() {
    Stream<String> lines = Stream.of("sites=6 steps=14 xyz=0.9,0.8,0.3");
    for (List<String> choices :
        List.of(
            List.of("brickwork", "staircase"),
            List.of("open", "periodic"),
            List.of("otoc probe=4", "purity cut=2", "one-point source=1"),
            List.of("", "noise=0.05"),
            List.of(
                "trajectory=dominant-state",
                "trajectory=observable",
                "trajectory=observable cluster"))) {
      lines = lines.flatMap(line -> choices.stream().map(choice -> line + " " + choice));
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void slicesAreThoseOfKeepingEveryLayer(String line) {
    List<Trajectory.Slice> slices = slices(line);
    EveryLayer slow = new EveryLayer(new Case(line), line.contains("dominant-state"));
    assertThat(slices).hasSize(line.contains("staircase") ? 8 : 15);
    for (int n = 0; n < slices.size(); n++) {
      Trajectory.Slice slice = slices.get(n);
      for (int site = 0; site < 6; site++) {
        double expected = slow.magnetization(n, site);
        assertThat(slice.magnetization().get(site))
            .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
      }
      assertThat(slice.onPath().weight().doubleValue())
          .isCloseTo(slow.heaviest(n), withinPercentage(1e-6))
          .isCloseTo(slow.weight(n, slice.onPath().ket()), withinPercentage(1e-6));
    }
  }

  @Test
  void aWallRunsOnTheLightConeAndAMagnonLeavesItForTheProbe() {
    List<Trajectory.Slice> slices =
        slices("sites=20 steps=20 xyz=1,1,0.2 probe=4 trajectory=dominant-state");
    assertThat(slices.get(0).onPath().ket()).isEqualTo("|-+++++++++++++++++++>");
    assertThat(slices.get(6).onPath().ket()).isEqualTo("|-------+++++++++++++>");
    assertThat(slices.get(16).onPath().ket()).matches("\\|-{6,}\\+-+\\+{3}>");
    assertThat(slices.get(20).onPath().ket()).isEqualTo("|---++--------------->");
    assertThat(slices.get(20).dominant().orElseThrow().ket())
        .isEqualTo(slices.get(20).onPath().ket());
  }

  @Test
  void theDominantStateAtEachTimeIsTheEndOfAShorterRun() {
    String line = "sites=8 xyz=1,1,0.7 probe=4 trajectory=dominant-state steps=";
    List<Trajectory.Slice> slices = slices(line + 20);
    for (int t = 0; t <= 20; t++) {
      assertThat(slices.get(t).dominant().orElseThrow().ket())
          .isEqualTo(slices(line + t).get(t).onPath().ket());
    }
  }

  @Test
  void aTieGoesToTheFirstStateAndIsReported() {
    Outcome outcome = new Case("sites=6 steps=1 haar purity trajectory=dominant-state").run();
    Trajectory.State end = outcome.trajectory().orElseThrow().slices().get(1).dominant().get();
    assertThat(end.ket()).isEqualTo("|--++++>");
    assertThat(end.ties()).isEqualTo(1);
    assertThat(outcome.warnings()).anyMatch(text -> text.startsWith("2 states tie"));
  }

  @Test
  void weightsBelowTheSmallestDoubleStillGiveAMap() {
    List<Trajectory.Slice> slices =
        slices("sites=5 steps=1500 haar q=3 purity trajectory=dominant-state");
    assertThat(slices.get(700).onPath().weight().log2()).isLessThan(-1200);
    assertThat(slices.get(700).magnetization()).allMatch(spin -> Math.abs(spin) < 1 + 1e-9);
  }

  @Test
  void lessMemoryChangesNoBit() {
    Case line = new Case("sites=14 steps=70 xyz=1,1,0.7 probe=4 trajectory=dominant-state");
    long roomy = line.plan(new Machine(1, 1L << 30)).tasks().get(1).memory();
    Machine tight = new Machine(2, roomy - 7 * (Double.BYTES << 14));
    assertThat(line.plan(tight).tasks().get(1).memory()).isLessThanOrEqualTo(tight.memory());
    assertThat(line.run(tight)).isEqualTo(line.run());
  }

  @Test
  void twentyFourSitesFitAndMoreAreRefusedWithWhatWould() {
    Machine machine = new Machine(1, 6L << 30);
    String line = "steps=120 xyz=1,1,0.5 trajectory=dominant-state sites=";
    assertThat(new Case(line + 24).plan(machine).tasks().get(1).memory()).isLessThan(3L << 30);
    assertThatThrownBy(() -> new Case(line + 28).plan(machine))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("14.0 GiB", "6.0 GiB", "up to 26 sites");
  }

  @Test
  void theClusterBasisHasNoDominantState() {
    assertThatThrownBy(() -> slices("cluster trajectory=dominant-state"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("trajectory = observable, or basis = spin");
  }

  @Test
  void aTinyValueIsWarnedOf() {
    assertThat(
            new Case("sites=12 steps=40 xyz=1,1,0.2 cluster trajectory=observable")
                .run()
                .warnings())
        .anyMatch(text -> text.contains("cancelling terms"));
  }

  @Test
  void withoutAnyHistoryTheSeriesIsStillGiven() {
    for (String ending : List.of("dominant-state", "observable noise=1")) {
      Outcome outcome = new Case("sites=2 steps=3 haar trajectory=" + ending).run();
      assertThat(outcome.trajectory()).isEmpty();
      assertThat(outcome.series()).hasSize(4);
      assertThat(outcome.warnings()).singleElement().asString().startsWith("no trajectory");
    }
  }

  @Test
  void swapCarriesOneSpinAround() {
    List<Trajectory.Slice> slices =
        slices("sites=4 steps=3 xyz=1,1,1 periodic trajectory=dominant-state");
    assertThat(IntStream.range(0, 4).mapToObj(t -> slices.get(t).onPath().ket()))
        .containsExactly("|-+++>", "|+-++>", "|++-+>", "|+++->");
  }
}
