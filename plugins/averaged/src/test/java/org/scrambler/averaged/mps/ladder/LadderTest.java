package org.scrambler.averaged.mps.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.mps.state.Metric;

class LadderTest {
  private static final int RESULTS = 81;

  /** The first three runs evolve another model, as if they had all lost the same terms. */
  @Test
  void aShortRunThatRefutesTheOthersMendsTheLaterPointsToo() {
    ReplicaModel right = model("0.001");
    ReplicaModel wrong = model("0.00101");
    Map<Metric, ReplicaModel> given = new HashMap<>();
    Ladder sound = climb(right, metric -> right);
    Ladder misled =
        climb(
            right, metric -> given.computeIfAbsent(metric, m -> given.size() < 3 ? wrong : right));

    assertThat(sound.runs().get(3).points().size()).isLessThan(RESULTS);
    for (int t = 0; t < RESULTS; t++) {
      assertThat(misled.deviation(t).value().dividedBy(sound.deviation(t).value()).doubleValue())
          .as("t = " + t)
          .isCloseTo(1, within(1e-3));
    }
  }

  private static Ladder climb(ReplicaModel model, Function<Metric, ReplicaModel> evolved) {
    Ladder ladder = new Ladder(model, new RunStore(evolved, () -> 1), RESULTS, 1e-3, 64);
    ladder.climb(layers -> true);
    return ladder;
  }

  private static ReplicaModel model(String p) {
    Case noisy = new Case("sites=50 xyz=0.5,0.5,0 noise=" + p);
    return ReplicaModels.forExactSums(noisy.experiment(), noisy.model());
  }
}
