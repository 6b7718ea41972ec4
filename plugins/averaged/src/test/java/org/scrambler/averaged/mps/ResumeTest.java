package org.scrambler.averaged.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Outcome;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.Shelf;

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
    Shelf counter = new Shelf();
    Outcome undisturbed = engine(line, 40).run(counter);
    Shelf shelf = new Shelf();
    for (int stop = 0; stop < 4; stop++) {
      shelf.stoppingAt(counter.offers() / 5);
      assertThatThrownBy(() -> engine(line, 40).run(shelf))
          .isInstanceOf(CancellationException.class);
    }

    assertThat(engine(line, 40).run(shelf.stoppingAt(0))).isEqualTo(undisturbed);
    assertThat(shelf.offers()).isLessThan(counter.offers() / 2);
  }

  @Test
  void aFinishedRunGoesOnWithMoreStepsOrFewer() {
    String line = "sites=14 xyz=1,1,0.5 purity";
    Shelf counter = new Shelf();
    Outcome undisturbed = engine(line, 61).run(counter);
    Shelf shelf = new Shelf();
    engine(line, 50).run(shelf);

    assertThat(engine(line, 61).run(shelf.stoppingAt(0))).isEqualTo(undisturbed);
    assertThat(shelf.offers()).isLessThan(counter.offers() / 2);
    assertThat(engine(line, 20).run(shelf)).isEqualTo(engine(line, 20).run(new Shelf()));
  }

  @Test
  void aRefinedRunGoesOnToo() {
    Shelf shelf = new Shelf();
    engine(RING, 31).run(shelf);

    assertThat(engine(RING, 44).run(shelf)).isEqualTo(engine(RING, 44).run(new Shelf()));
  }

  @Test
  void aDamagedCheckpointIsRecomputed() {
    Shelf shelf = new Shelf();
    Outcome undisturbed = engine(RING, 20).run(shelf);
    shelf.truncate();

    assertThat(engine(RING, 20).run(shelf)).isEqualTo(undisturbed);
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
