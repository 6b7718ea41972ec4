package org.scrambler.averaged.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.testing.MemoryWorkspace;

class CheckpointTest {
  private final ReplicaModel model = new Case("sites=14 xyz=1,1,0.5").model();
  private final MemoryWorkspace workspace = new MemoryWorkspace();

  private DenseEngine engine(int steps) {
    return new DenseEngine(model, steps, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sites=9 haar noise=0.9", "sites=5 xyz=0.9,0.6,0.2 purity order=3", "sites=14"})
  void aRunStoppedAgainAndAgainEndsAsAnUndisturbedOne(String line) {
    DenseEngine engine = new DenseEngine(new Case(line).model(), 60, 1e-3);
    for (int stop = 1; stop <= 10; stop++) {
      workspace.stoppingAt(stop);
      assertThatThrownBy(() -> engine.run(workspace)).isInstanceOf(CancellationException.class);
    }
    assertThat(engine.run(workspace.stoppingAt(0))).isEqualTo(engine.run(() -> 1));
    assertThat(workspace.offers()).isEqualTo(61 - 55);
  }

  @Test
  void moreStepsGoOnFromAFinishedRunAndFewerNeedNoWork() {
    engine(30).run(workspace);
    assertThat(engine(40).run(workspace.stoppingAt(0))).isEqualTo(engine(40).run(() -> 1));
    assertThat(workspace.offers()).isEqualTo(10);
    assertThat(engine(7).run(workspace.stoppingAt(0))).isEqualTo(engine(7).run(() -> 1));
    assertThat(workspace.offers()).isZero();
  }

  @Test
  void aCheckpointThatBreaksOffLeavesNoTrace() {
    engine(30).run(workspace);
    workspace.truncate();
    assertThat(engine(40).run(workspace)).isEqualTo(engine(40).run(() -> 1));
  }
}
