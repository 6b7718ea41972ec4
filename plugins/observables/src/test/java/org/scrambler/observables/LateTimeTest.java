package org.scrambler.observables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Chain;
import org.scrambler.api.Scaled;

class LateTimeTest {
  /** For one qubit V W turns by a uniform cos θ, so the OTOC is the mean of T_k, 1 / (1 − k²). */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 32})
  void oneQubitHasTheMeanOfAChebyshevPolynomial(int order) {
    assertThat(LateTime.otoc(new Chain(1, 2), order).doubleValue())
        .isCloseTo(1.0 / (1 - order * order), within(1e-16));
  }

  /** The mean of T_k under the density Σ P_m², by the midpoint rule in θ. */
  @ParameterizedTest
  @CsvSource({"2, 4", "3, 6", "4, 8", "3, 12"})
  void theOtocIsAnIntegralOverTheLegendreEnsemble(int sites, int order) {
    int pairs = 1 << (sites - 1);
    int nodes = 100_000;
    double mean = 0;
    for (int i = 0; i < nodes; i++) {
      double theta = Math.PI * (i + 0.5) / nodes;
      double before = 0;
      double legendre = 1;
      for (int m = 0; m < pairs; m++) {
        mean += (m + 0.5) * legendre * legendre * Math.cos(order * theta) * Math.sin(theta);
        double next = ((2 * m + 1) * Math.cos(theta) * legendre - m * before) / (m + 1);
        before = legendre;
        legendre = next;
      }
    }
    assertThat(LateTime.otoc(new Chain(sites, 2), order).doubleValue())
        .isCloseTo(mean * Math.PI / nodes / pairs, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "4, 100", "4, 4000", "32, 199", "32, 4000"})
  void longChainsKeepSignAndSize(int order, int sites) {
    Scaled late = LateTime.otoc(new Chain(sites, 2), order);
    assertThat(late.dividedBy(new Scaled(-1, -2L * sites)).doubleValue())
        .isCloseTo(order / 2.0, within(1e-13));
  }

  @Test
  void purityHasItsKnownMoments() {
    double a = 9;
    double b = 27;
    Chain chain = new Chain(5, 3);
    assertThat(LateTime.purity(chain, 2, 2).doubleValue())
        .isCloseTo((a + b) / (a * b + 1), within(1e-16));
    assertThat(LateTime.purity(chain, 2, 3).doubleValue())
        .isCloseTo((a * a + 3 * a * b + b * b + 1) / ((a * b + 1) * (a * b + 2)), within(1e-16));
    assertThat(LateTime.purity(new Chain(4000, 2), 2000, 4).log2())
        .isCloseTo(Math.log(14) / Math.log(2) - 6000, within(1e-9));
    assertThat(LateTime.purity(new Chain(4000, 2), 3999, 4).doubleValue())
        .isCloseTo(0.125, within(1e-16));
  }
}
