package org.scrambler.paper.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.paper.verdict.Verdict.AGREES;
import static org.scrambler.paper.verdict.Verdict.DIFFERS;
import static org.scrambler.paper.verdict.Verdict.NOT_RESOLVED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.paper.outlook.ChainFamily.Evidence;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Verdict;

/** Each measure is given a series that has its feature, and one that lacks it. */
class EchoTest {
  private static final int SITES = 20;
  private static final int ECHO = 2 * SITES - 2;

  private static ChainEcho chain(int sites, double relativeError, IntToDoubleFunction value) {
    return new ChainEcho(
        sites,
        IntStream.rangeClosed(0, 7 * sites)
            .mapToObj(
                time -> {
                  Scaled at = Scaled.of(value.applyAsDouble(time));
                  return new Point(time, at, at, at.abs().times(relativeError), true, Map.of());
                })
            .toList());
  }

  private static double oneStage(int time) {
    return Math.pow(2, -0.3 * time) * (time % 2 == 0 ? 1 : 0.6);
  }

  /** The same slope throughout, but each echo drops the series and turns its sign. */
  private static double sawtooth(int time) {
    return oneStage(time) * Math.pow(-Math.pow(2, -0.3 * 2 * SITES), (time + 2) / (2 * SITES));
  }

  @Test
  void aSawtoothHasTwoStagesAndAnExponentialHasOne() {
    EchoRates two = chain(SITES, 1e-9, EchoTest::sawtooth).rates();

    assertThat(two.before().orElseThrow().value()).isCloseTo(0.3, within(1e-9));
    assertThat(two.after().orElseThrow().value()).isCloseTo(0.6, within(1e-9));
    assertThat(two.speedsUp()).isEqualTo(AGREES);
    assertThat(chain(SITES, 1e-9, EchoTest::oneStage).rates().speedsUp()).isEqualTo(DIFFERS);
  }

  @Test
  void onlyAnEchoMakesAJump() {
    ChainEcho halved = chain(SITES, 1e-9, time -> oneStage(time) * (time < ECHO ? 1 : 0.5));

    assertThat(halved.jump().orElseThrow().value()).isCloseTo(0.5, within(1e-9));
    assertThat(Verdict.below(halved.jump(), 0.25)).isEqualTo(DIFFERS);
    assertThat(Verdict.below(chain(SITES, 1e-9, time -> 1 / (time + 1.0)).jump(), 0.01))
        .isEqualTo(AGREES);
  }

  @Test
  void theExponentTellsDiffusionFromOtherPowers() {
    for (double power : new double[] {0.5, 1.5}) {
      ChainEcho chain = chain(SITES, 1e-9, time -> Math.pow(Math.max(time, 1), -power));

      assertThat(chain.exponent().orElseThrow().value()).isCloseTo(power, within(0.01));
      assertThat(Verdict.equal(chain.exponent(), 0.5)).isEqualTo(power == 0.5 ? AGREES : DIFFERS);
    }
    assertThat(chain(SITES, 1e-9, time -> 1 / Math.sqrt(time + 3)).steepens()).isFalse();
    assertThat(chain(SITES, 1e-9, EchoTest::oneStage).steepens()).isTrue();
  }

  @Test
  void roughPointsGiveNoNumber() {
    ChainEcho rough = chain(SITES, 0.3, EchoTest::sawtooth);

    assertThat(List.of(rough.jump(), rough.exponent(), rough.rates().before()))
        .containsOnly(Optional.empty());
    assertThat(rough.rates().speedsUp()).isEqualTo(NOT_RESOLVED);
  }

  @Test
  void aClaimIsTestedOnTheLongestChainThatDecidesIt() {
    Map<Integer, Verdict> verdicts = Map.of(4, AGREES, 6, DIFFERS, 8, NOT_RESOLVED);
    ChainFamily family =
        new ChainFamily(
            "ZZ", IntStream.of(4, 6, 8, 10).mapToObj(n -> chain(n, 0, time -> 1)).toList());

    assertThat(
            family.claim(
                "so",
                chain ->
                    Optional.ofNullable(verdicts.get(chain.sites()))
                        .map(verdict -> new Evidence("this", verdict))))
        .isEqualTo(new Claim("ZZ: so", "on 6 sites, this", DIFFERS));
  }
}
