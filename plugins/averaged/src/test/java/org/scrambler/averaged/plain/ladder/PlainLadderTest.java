package org.scrambler.averaged.plain.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.averaged.Case;
import org.scrambler.testing.MemoryWorkspace;

/** However a run is cut up, it gives the same bits. */
class PlainLadderTest {
  private static final String PROFILE =
      "sites=12 source=5 xyz=0.9,0.8,0.3 profile periodic noise=0.01 tolerance=1e-4";
  private static final String SERIES = "sites=10 u1 haar-u1 tolerance=3e-2";
  private static final String FULL_BONDS = "sites=7 u1 fsim=1.1,0.8 v=x max-bond=12 staircase";

  @ParameterizedTest
  @ValueSource(strings = {PROFILE, SERIES, FULL_BONDS})
  void aStoppedRunGoesOnWhereItWas(String line) {
    MemoryWorkspace whole = new MemoryWorkspace();
    Outcome fresh = task(line, 16).run(whole);
    for (int stop : List.of(1, whole.offers() / 2, whole.offers() - 1)) {
      MemoryWorkspace workspace = new MemoryWorkspace().stoppingAt(stop);
      assertThatThrownBy(() -> task(line, 16).run(workspace))
          .isInstanceOf(CancellationException.class);
      assertThat(task(line, 16).run(workspace.stoppingAt(0))).isEqualTo(fresh);
      assertThat(workspace.offers()).isEqualTo(whole.offers() - stop);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PROFILE, SERIES, FULL_BONDS})
  void otherStepsReuseTheWork(String line) {
    MemoryWorkspace whole = new MemoryWorkspace();
    Outcome fresh = task(line, 20).run(whole);
    MemoryWorkspace workspace = new MemoryWorkspace();
    Outcome shorter = task(line, 12).run(workspace);
    assertThat(task(line, 20).run(workspace.stoppingAt(0))).isEqualTo(fresh);
    assertThat(workspace.offers()).isLessThan(whole.offers());
    assertThat(task(line, 12).run(workspace)).isEqualTo(shorter);
  }

  @ParameterizedTest
  @ValueSource(strings = {PROFILE, SERIES})
  void threadsAndADamagedCheckpointChangeNothing(String line) {
    MemoryWorkspace workspace = new MemoryWorkspace();
    Outcome fresh = task(line, 16).run(workspace);
    assertThat(task(line, 16).run(() -> 7)).isEqualTo(fresh);
    workspace.truncate();
    assertThat(task(line, 16).run(workspace)).isEqualTo(fresh);
  }

  private static Task task(String line, int steps) {
    List<Task> tasks =
        new Case(line + " engine=mps steps=" + steps).plan(new Machine(1, 1L << 31)).tasks();
    return tasks.get(tasks.size() - 1);
  }
}
