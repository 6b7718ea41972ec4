package org.scrambler.averaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.testing.MemoryWorkspace;

class FallbackTest {
  private final ReplicaModel model = new Case("xyz=1,1,0.5").model();
  private final Task resolving = new DenseEngine(model, 20, 1e-3);
  private final Task failing = new DenseEngine(model, 20, 1e-30);

  @Test
  void aResolvedSeriesIsKept() {
    assertThat(new Fallback(resolving, failing, 20).run(new MemoryWorkspace()))
        .isEqualTo(resolving.run(new MemoryWorkspace()));
  }

  @Test
  void anUnresolvedOneIsRedoneEvenAcrossAStop() {
    Task task = new Fallback(failing, resolving, 20);
    Outcome whole = task.run(new MemoryWorkspace());
    assertThat(whole.series()).isEqualTo(resolving.run(new MemoryWorkspace()).series());
    assertThat(whole.details()).containsKey("fallback");
    for (int stop : new int[] {10, 30}) {
      MemoryWorkspace workspace = new MemoryWorkspace().stoppingAt(stop);
      assertThatThrownBy(() -> task.run(workspace)).isInstanceOf(CancellationException.class);
      assertThat(task.run(workspace.stoppingAt(0))).isEqualTo(whole);
      assertThat(workspace.offers()).isEqualTo(42 - stop);
    }
  }
}
