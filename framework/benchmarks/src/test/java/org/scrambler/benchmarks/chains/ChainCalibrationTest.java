package org.scrambler.benchmarks.chains;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Slices of the calibrations, with other seeds. */
class ChainCalibrationTest {
  @Test
  void profilesAgreeWithTheDenseEngine() {
    assertHonest(8, n -> ChainReferences.dense(ChainDraws.profile(n, 13)));
    assertHonest(12, n -> ChainReferences.dense(ChainDraws.profileCorner(n, 11)));
  }

  @Test
  void chargesAgreeWithTheDenseEngine() {
    assertHonest(8, n -> ChainReferences.dense(ChainDraws.charged(n, 6)));
    assertHonest(8, n -> ChainReferences.dense(ChainDraws.chargedCorner(n, 6)));
  }

  @Test
  void longChainsFollowTheirWalks() {
    assertHonest(
        2,
        n ->
            ChainReferences.haarFront(
                LongDraws.haarProfile(n).with("sites", 80).with("steps", 120)));
    assertHonest(2, n -> ChainReferences.chargeWalk(LongDraws.diffusion(n).with("steps", 60)));
  }

  private static void assertHonest(int trials, IntFunction<ChainTally> trial) {
    ChainTally all =
        IntStream.range(5002, 5002 + trials)
            .mapToObj(trial)
            .reduce(ChainTally.NONE, ChainTally::plus);
    assertThat(all).matches(ChainTally::isHonest);
    assertThat(all.resolved()).isGreaterThan(all.values() * 3 / 4);
  }
}
