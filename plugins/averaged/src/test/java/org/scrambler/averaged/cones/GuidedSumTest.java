package org.scrambler.averaged.cones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.testing.MemoryWorkspace;

class GuidedSumTest {
  private static Cones cones(String text) {
    Case line = new Case(text);
    Experiment experiment = line.experiment();
    return Cones.of(experiment, ReplicaModels.forExactSums(experiment, line.model())).orElseThrow();
  }

  private static Cones.Limits sweeps(int maxBond) {
    return new Cones.Limits(1L << 30, 0, maxBond);
  }

  private static Point point(String line, int place, Cones.Limits limits) {
    return cones(line).some(new int[] {place}, limits).run(() -> 1).series().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sites=16 steps=40 xyz=1,1,0.2 tolerance=1e-2; 13",
        "sites=14 steps=24 haar staircase source=9 probe=5 noise=0.05; 9",
        "sites=16 steps=12 haar periodic source=15 probe=0; 9",
        "sites=8 steps=14 xyz=0.9,0.6,0.2 purity order=3 region=2,3,6; 36",
        "sites=7 steps=16 u1 haar-u1 v=x w=x tolerance=1e-2; 54",
        "sites=4 steps=6 xyz=0.9,0.6,0.2 order=4 source=3 probe=1 tolerance=0.1; 54"
      })
  void sweepsAgreeWithTheVectorWithinTheirError(String line, int maxBond) {
    List<Point> vector = new Case(line).series();
    Point exact = vector.get(vector.size() - 1);
    Point swept = point(line, vector.size() - 1, sweeps(maxBond));
    assertThat(swept.resolved()).isTrue();
    assertThat(swept.deviation().minus(exact.deviation()).abs()).isLessThan(swept.error());
    assertThat(swept.columns().keySet()).isEqualTo(exact.columns().keySet());
  }

  /** The value is that of the exact contraction, which takes minutes and 4 GiB. */
  @Test
  void theHaarOtocAtOrderFourIsResolvedAfterTwentyFourSteps() {
    Point swept = point("sites=16 steps=24 haar order=4 tolerance=1e-2", 24, sweeps(512));
    assertThat(swept.resolved()).isTrue();
    assertThat(swept.value().minus(Scaled.of(-7.6193904e-6)).abs()).isLessThan(swept.error());
  }

  @Test
  void anExactSumTakesOverWhereSweepsFallShort() {
    String line = "sites=40 steps=34 xyz=0.9,0.6,0.2 tolerance=1e-6";
    assertThat(point(line, 34, sweeps(4)).resolved()).isFalse();
    assertThat(point(line, 34, new Cones.Limits(1L << 30, 60, 4)).resolved()).isTrue();
  }

  @Test
  void timesBeyondReachAreMarkedOrLeftOut() {
    Cones cones = cones("sites=12 steps=12 xyz=0.9,0.6,0.2 tolerance=1e-14");
    Outcome whole = cones.guided("all", sweeps(4)).orElseThrow().run(() -> 1);
    assertThat(whole.series()).hasSize(13).noneMatch(Point::resolved);
    assertThat(whole.warnings()).singleElement().asString().contains("max-bond");
    assertThat(cones.some(IntStream.range(5, 13).toArray(), sweeps(4)).run(() -> 1).series())
        .extracting(Point::time)
        .containsExactly(5, 6, 7);
  }

  @Test
  void aBondTooSmallToShowItsErrorIsNotTried() {
    assertThat(cones("sites=9 steps=4 haar purity order=3").guided("all", sweeps(5))).isEmpty();
  }

  @Test
  void aStoppedOrShorterRunGoesOnToTheSameBits() {
    String line = "sites=12 xyz=0.9,0.6,0.2 noise=0.01 steps=";
    MemoryWorkspace workspace = new MemoryWorkspace();
    cones(line + 4).guided("all", sweeps(6)).orElseThrow().run(workspace);
    ConeEngine longer = cones(line + 8).guided("all", sweeps(6)).orElseThrow();
    assertThatThrownBy(() -> longer.run(workspace.stoppingAt(300)))
        .isInstanceOf(CancellationException.class);
    assertThat(longer.run(workspace.stoppingAt(0))).isEqualTo(longer.run(() -> 2));
    longer.run(workspace.stoppingAt(0));
    assertThat(workspace.offers()).isZero();
  }

  @Test
  void onlyGatesAlongARowAreLaid() {
    List<Bond> row = List.of(new Bond(7, 0), new Bond(1, 0), new Bond(1, 2), new Bond(7, 0));
    Bricks bricks = Bricks.of(row).orElseThrow();
    assertThat(bricks.sites()).containsExactly(2, 1, 0, 7);
    assertThat(bricks.layers()).containsExactly(0, 1, 2, 2);
    assertThat(Bricks.of(List.of(new Bond(0, 1), new Bond(1, 2), new Bond(2, 0)))).isEmpty();
    assertThat(Bricks.of(List.of(new Bond(0, 1), new Bond(0, 2), new Bond(0, 3)))).isEmpty();
    Bond left = new Bond(0, 1);
    Bond right = new Bond(1, 2);
    assertThat(Bricks.of(List.of(left, right, right, left))).as("a hole").isEmpty();
  }
}
