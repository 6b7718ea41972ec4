package org.scrambler.averaged.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.Shelf;
import org.scrambler.averaged.model.ReplicaModel;

class CheckpointTest {
  private final ReplicaModel model = new Case("sites=14 xyz=1,1,0.5").model();
  private final Shelf shelf = new Shelf();

  private DenseEngine engine(int steps) {
    return new DenseEngine(model, steps, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sites=9 haar noise=0.9", "sites=5 xyz=0.9,0.6,0.2 purity order=3", "sites=14"})
  void aRunStoppedAgainAndAgainEndsAsAnUndisturbedOne(String line) {
    DenseEngine engine = new DenseEngine(new Case(line).model(), 60, 1e-3);
    for (int stop = 1; stop <= 10; stop++) {
      shelf.stoppingAt(stop);
      assertThatThrownBy(() -> engine.run(shelf)).isInstanceOf(CancellationException.class);
    }
    assertThat(engine.run(shelf.stoppingAt(0))).isEqualTo(engine.run(() -> 1));
    assertThat(shelf.offers()).isEqualTo(61 - 55);
  }

  @Test
  void moreStepsGoOnFromAFinishedRunAndFewerNeedNoWork() {
    engine(30).run(shelf);
    assertThat(engine(40).run(shelf.stoppingAt(0))).isEqualTo(engine(40).run(() -> 1));
    assertThat(shelf.offers()).isEqualTo(10);
    assertThat(engine(7).run(shelf.stoppingAt(0))).isEqualTo(engine(7).run(() -> 1));
    assertThat(shelf.offers()).isZero();
  }

  @Test
  void aCheckpointThatBreaksOffLeavesNoTrace() {
    engine(30).run(shelf);
    shelf.truncate();
    assertThat(engine(40).run(shelf)).isEqualTo(engine(40).run(() -> 1));
  }
}
