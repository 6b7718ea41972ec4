package org.scrambler.averaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Machine;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.testing.MemoryWorkspace;

class AveragedTest {
  private static final long GIB = 1L << 30;

  private static Plan plan(String line, long memory) {
    return new Case(line).plan(new Machine(1, memory));
  }

  @ParameterizedTest
  @CsvSource({"12, 60, dense", "28, 140, mps", "60, 360, mps", "1000, 1998, mps"})
  void autoTakesTheFasterEngineOnAnyNumberOfThreads(int sites, int steps, String engine) {
    Case line = new Case("engine=auto xyz=1,1,0.5 sites=" + sites + " steps=" + steps);
    for (int threads : new int[] {1, 64}) {
      assertThat(line.plan(new Machine(threads, 16 * GIB)).engine()).isEqualTo(engine);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"engine=auto sites=16 steps=12 order=4", "engine=dense sites=900 steps=34"})
  void earlyTimesAreExactOnAnyChain(String line) {
    Outcome outcome = new Case(line + " haar").run();
    assertThat(outcome.details()).containsEntry("method", "light cones");
    assertThat(outcome.series()).allMatch(Point::resolved);
  }

  @Test
  void theLightConesTakeOverTheTimesThatAnotherEngineLeavesUnresolved() {
    Case line = new Case("sites=8 steps=6 haar purity order=3");
    Task failing = new DenseEngine(line.model(), 6, 1e-30);
    Task task =
        new Mending(
            "both",
            failing,
            () -> Cones.of(line.experiment(), line.model()),
            new Cones.Limits(GIB, 60, 512));
    MemoryWorkspace workspace = new MemoryWorkspace();
    assertThatThrownBy(() -> task.run(workspace.stoppingAt(20)))
        .isInstanceOf(CancellationException.class);
    Outcome outcome = task.run(workspace.stoppingAt(0));
    assertThat(outcome).isEqualTo(task.run(() -> 1));
    assertThat(outcome.series()).hasSize(7).allMatch(Point::resolved);
    assertThat(outcome.details()).containsEntry("fallback", "the light cones gave t = 0 to 6");
    task.run(workspace.stoppingAt(0));
    assertThat(workspace.offers()).as("work done again").isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "engine=auto sites=9 steps=10 order=4, 16, mps or dense in the light cones",
    "engine=mps sites=24 steps=48 order=4, 2, mps in the light cones in 2.0 GiB",
    "engine=mps sites=8 steps=60 order=4, 64, mps",
    "engine=auto sites=12 steps=70 order=4 periodic, 64, mps and the light cones",
    "engine=auto sites=6 steps=12 order=4, 16, dense"
  })
  void aboveOrderThreeSweepsTakeTheFirstStagesOfOpenChains(String line, int gib, String task) {
    assertThat(plan("haar " + line, gib * GIB).tasks().get(0).name()).isEqualTo(task);
  }

  @Test
  void noSweepsAreSpentOnTimesWhereTheValueVanishes() {
    Case line = new Case("sites=5 steps=6 u1 haar-u1 v=x w=x");
    Task task =
        new Mending(
            "both",
            new DenseEngine(line.model(), 6, 1e-30),
            () -> Cones.of(line.experiment(), line.model()),
            new Cones.Limits(GIB, 60, 512));
    assertThat(task.run(() -> 1).details())
        .containsEntry("fallback", "the light cones gave t = 0, 2, 4, 6");
  }

  @Test
  void theVectorStandsBehindTheLightConesWhereItFits() {
    assertThat(plan("sites=7 steps=12 haar order=4", 2 * GIB).tasks().get(0).name())
        .isEqualTo("dense in the light cones or dense");
  }

  @Test
  void theStepsThatARefusalOffersDoFit() {
    String line = "sites=60 haar profile steps=";
    assertThatThrownBy(() -> plan(line + 40, 2 * GIB)).hasMessageContaining("about 26 steps");
    assertThat(plan(line + 26, 2 * GIB).engine()).isEqualTo("dense");
    assertThatThrownBy(() -> plan(line + 27, 2 * GIB)).isInstanceOf(Refusal.class);
  }

  @Test
  void theEngineIsRecorded() {
    assertThat(new Case("engine=auto").run().details()).containsEntry("engine", "dense");
  }

  @ParameterizedTest
  @CsvSource({
    "sites=30, 9",
    "sites=12 purity order=3, 4",
    "sites=7 order=4, 2",
    "sites=11 u1 haar-u1, 6"
  })
  void theLongestChainsFit(String line, int gibibytes) {
    assertThat(plan("steps=400 " + line, gibibytes * GIB).tasks().get(0).memory())
        .isLessThan(gibibytes * GIB);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sites=30; sites; needs 8.0 GiB of memory for 30 sites, but 3.0 GiB is available; up to 28",
        "sites=4000; sites; needs over 2^4000 bytes",
        "sites=13 purity order=3; sites; up to 11 sites would fit, or about",
        "sites=26 eigenvalues=1; eigenvalues; up to 22 sites would fit"
      })
  void aRunThatCannotFitSaysWhatWould(String line, String key, String reason) {
    assertThatThrownBy(() -> plan("steps=8000 " + line, 3 * GIB))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(Refusal.class, refusal -> assertThat(refusal.key()).isEqualTo(key));
  }

  @Test
  void noMemoryMakesAVectorLongerThanAnArray() {
    assertThatThrownBy(() -> plan("sites=31 steps=400", 100 * GIB))
        .hasMessageContaining("up to 30 sites");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.5, 0.9, 1})
  void aDualUnitaryGateHasModes(double az) {
    Modes modes = plan("cluster xyz=1," + az + ",1", GIB).modes().orElseThrow();
    assertThat(modes.domainWallRate()).isEqualTo(1);
    assertThat(modes.magnonRate())
        .isCloseTo(Math.log(3 / (2 - Math.cos(Math.PI * az))) / Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"haar", "xyz=0.99,1,0.5", "xyz=1,1,0.5 noise=0.01", "xyz=1,1,0.5 purity order=3"})
  void nothingElseHas(String line) {
    assertThat(plan(line, GIB).modes()).isEmpty();
  }
}
