package org.scrambler.bases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Chain;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;

class BasesTest {
  private static Settings settings(int q) {
    return Settings.of(new Chain(4, q), Map.of());
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 2", "2, 3, 5", "2, 4, 14", "3, 3, 6", "3, 4, 23", "4, 4, 24"})
  void thePermutationsKeptAreIndependentAndSpanAll(int q, int order, int count) {
    SiteBasis basis = new Permutation().states(settings(q), order);
    List<ReplicaOperator> states = basis.states().stream().map(SiteBasis.State::operator).toList();
    assertThat(states).hasSize(count);
    ComplexMatrix gram = ComplexMatrix.of(count, (a, b) -> states.get(a).inner(states.get(b)));
    ComplexMatrix inverse = gram.inverse();
    assertThat(gram.times(inverse).distance(ComplexMatrix.identity(count))).isLessThan(1e-10);
    for (ReplicaOperator vacuum : basis.vacua()) {
      double[] overlaps =
          states.stream().mapToDouble(state -> state.inner(vacuum).real()).toArray();
      double inSpan =
          IntStream.range(0, count * count)
              .mapToDouble(
                  i ->
                      overlaps[i / count]
                          * inverse.get(i / count, i % count).real()
                          * overlaps[i % count])
              .sum();
      assertThat(inSpan).isCloseTo(Math.pow(q, order), within(1e-8));
    }
  }

  @Test
  void aPermutationsMagnetizationFallsWithItsDistanceFromTheIdentity() {
    assertThat(new Permutation().states(settings(2), 3).states())
        .extracting(state -> state.label() + " " + state.magnetization())
        .containsExactly("[012] 1.0", "[021] 0.0", "[102] 0.0", "[120] -1.0", "[201] -1.0");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theSpinsAreSumsOfTheClusterStates(int q) {
    List<SiteBasis.State> spin = new Spin().states(settings(q), 2).states();
    List<SiteBasis.State> cluster = new Cluster().states(settings(q), 2).states();
    ComplexMatrix empty = cluster.get(0).operator().matrix();
    ComplexMatrix occupied = cluster.get(1).operator().matrix();
    assertThat(spin.get(0).operator().matrix().distance(empty.times(q))).isLessThan(1e-14);
    assertThat(spin.get(1).operator().matrix().distance(empty.plus(occupied.times(q * q - 1))))
        .isLessThan(1e-14);
    assertThat(spin.get(0).operator().inner(spin.get(1).operator()).real()).isEqualTo(q);
  }
}
