package org.scrambler.averaged.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Outcome;
import org.scrambler.averaged.Case;
import org.scrambler.testing.MemoryWorkspace;

/** The outcome depends on the experiment alone, bit for bit. */
class ResumeTest {
  private static final String RING = "sites=14 xyz=1,1,0.5 periodic";

  @ParameterizedTest
  @ValueSource(
      strings = {
        RING,
        "sites=13 xyz=0.9,0.6,0.2 staircase source=5",
        "sites=12 fsim=1.1,0.4 noise=0.01"
      })
  void aResumedRunEqualsAnUndisturbedOne(String line) {
    MemoryWorkspace counter = new MemoryWorkspace();
    Outcome undisturbed = engine(line, 40).run(counter);
    MemoryWorkspace workspace = new MemoryWorkspace();
    for (int stop = 0; stop < 4; stop++) {
      workspace.stoppingAt(counter.offers() / 5);
      assertThatThrownBy(() -> engine(line, 40).run(workspace))
          .isInstanceOf(CancellationException.class);
    }

    assertThat(engine(line, 40).run(workspace.stoppingAt(0))).isEqualTo(undisturbed);
    assertThat(workspace.offers()).isLessThan(counter.offers() / 2);
  }

  @Test
  void aFinishedRunGoesOnWithMoreStepsOrFewer() {
    String line = "sites=14 xyz=1,1,0.5 purity";
    MemoryWorkspace counter = new MemoryWorkspace();
    Outcome undisturbed = engine(line, 61).run(counter);
    MemoryWorkspace workspace = new MemoryWorkspace();
    engine(line, 50).run(workspace);

    assertThat(engine(line, 61).run(workspace.stoppingAt(0))).isEqualTo(undisturbed);
    assertThat(workspace.offers()).isLessThan(counter.offers() / 2);
    assertThat(engine(line, 20).run(workspace))
        .isEqualTo(engine(line, 20).run(new MemoryWorkspace()));
  }

  @Test
  void aRefinedRunGoesOnToo() {
    MemoryWorkspace workspace = new MemoryWorkspace();
    engine(RING, 31).run(workspace);

    assertThat(engine(RING, 44).run(workspace))
        .isEqualTo(engine(RING, 44).run(new MemoryWorkspace()));
  }

  @Test
  void aDamagedCheckpointIsRecomputed() {
    MemoryWorkspace workspace = new MemoryWorkspace();
    Outcome undisturbed = engine(RING, 20).run(workspace);
    workspace.truncate();

    assertThat(engine(RING, 20).run(workspace)).isEqualTo(undisturbed);
  }

  @Test
  void threadsChangeNothing() {
    assertThat(engine(RING, 40).run(() -> 5)).isEqualTo(engine(RING, 40).run(() -> 1));
  }

  @Test
  void bondsStayWithinTheMemory() {
    long limit = 24_000_000;
    MpsEngine engine =
        new MpsEngine(new Case("sites=20 xyz=1,1,0.5 periodic").model(), 30, 1e-9, 512, limit);

    assertThat(engine.memory()).isLessThanOrEqualTo(limit);
    assertThat(engine.run(() -> 1).warnings()).anyMatch(warning -> warning.contains("memory"));
  }

  private static MpsEngine engine(String line, int steps) {
    return new MpsEngine(new Case(line).model(), steps, 1e-4, MpsEngine.DEFAULT_MAX_BOND, 1L << 30);
  }
}
