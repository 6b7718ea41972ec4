package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** A gate from a random local class; every third is dual unitary. */
  private static ComplexMatrix drawn(Random random) {
    List<ComplexMatrix> axes = List.of(ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z);
    boolean isDual = random.nextInt(3) == 0;
    ComplexMatrix gate = IDENTITY.times(Complex.phase(random.nextDouble()));
    for (ComplexMatrix axis : axes) {
      double angle =
          isDual && !axis.equals(ComplexMatrix.Z) ? Math.PI / 4 : 3 * random.nextDouble();
      gate = gate.times(axis.tensor(axis).rotation(angle));
    }
    for (ComplexMatrix axis : axes) {
      gate =
          gate.times(axis.rotation(random.nextDouble()).tensor(axis.rotation(random.nextDouble())));
    }
    return gate;
  }

  @ParameterizedTest
  @CsvSource({"2, 60", "3, 60", "4, 14"})
  void theMeanOfASetAmongPermutationsIsThatOfItsGatesOneByOne(int order, int size) {
    Random random = new Random(order);
    List<ComplexMatrix> set = Stream.generate(() -> drawn(random)).limit(size).toList();
    List<ReplicaOperator> all = ReplicaOperator.permutations(2, order);
    List<ReplicaOperator> states =
        List.of(
            all.get(0).plus(all.get(all.size() - 1).times(new Complex(0.3, 0.4))),
            all.get(all.size() * 2 / 5 + 1));
    ComplexMatrix slow =
        set.stream()
            .map(gate -> GateMoments.of(gate, states))
            .reduce(ComplexMatrix::plus)
            .orElseThrow();
    double[] weights = DoubleStream.generate(() -> 1).limit(size).toArray();
    ComplexMatrix fast = Gates.weighted(set, weights).average().orElseThrow().moment(states);
    assertThat(fast.distance(slow.times(1.0 / size))).isLessThan(2e-14 * Math.pow(4, order));
  }

  @Test
  void aLargeSetComesDownToTenGates() {
    Random random = new Random(1);
    List<Gates.Member> set =
        Stream.generate(() -> new Gates.Member(drawn(random), 1.0 / 11_520)).limit(11_520).toList();
    List<Gates.Member> few = LocalClasses.few(set);
    assertThat(few).hasSizeLessThanOrEqualTo(10).allMatch(member -> member.share() > 0);
    List<ReplicaOperator> states = ReplicaOperator.permutations(2, 2);
    assertThat(PermutationMoments.of(few, states).distance(PermutationMoments.of(set, states)))
        .isLessThan(1e-11);
  }

  @Test
  void weightsMustMakeADistribution() {
    assertThatThrownBy(() -> Gates.weighted(List.of(IDENTITY, ISING), 2, -1))
        .hasMessageContaining("[2.0, -1.0]");
  }
}
