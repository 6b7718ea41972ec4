package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GatesTest {
  private static final ComplexMatrix IDENTITY = ComplexMatrix.identity(4);
  private static final ComplexMatrix ISING = ComplexMatrix.Z.tensor(ComplexMatrix.Z).rotation(0.7);

  @Test
  void aWeightedSetIsDrawnByItsWeights() {
    Gates gates = Gates.weighted(List.of(IDENTITY, ISING, ISING.adjoint()), 3, 1, 0);
    List<ComplexMatrix> drawn =
        gates.draw(Collections.nCopies(10_000, new Bond(0, 1)), new Random(5));
    assertThat(drawn).containsOnly(IDENTITY, ISING);
    assertThat(Collections.frequency(drawn, ISING)).isCloseTo(2500, within(175));
  }

  @Test
  void aWeightedSetIsAveragedExactly() {
    List<ReplicaOperator> states = ReplicaOperator.permutations(2, 2);
    ComplexMatrix mean =
        Gates.weighted(List.of(IDENTITY, ISING), 3, 1).average().orElseThrow().moment(states);
    ComplexMatrix expected =
        GateAverage.of(IDENTITY)
            .moment(states)
            .times(0.75)
            .plus(GateAverage.of(ISING).moment(states).times(0.25));
    assertThat(mean.distance(expected)).isLessThan(1e-13);
  }

  @Test
  void weightsMustMakeADistribution() {
    assertThatThrownBy(() -> Gates.weighted(List.of(IDENTITY, ISING), 2, -1))
        .hasMessageContaining("[2.0, -1.0]");
  }
}
