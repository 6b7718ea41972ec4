package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ReplicaOperatorTest {
  private static ComplexMatrix matrix(int size, Random random) {
    return ComplexMatrix.of(
        size, (row, column) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  private static ReplicaOperator operator(int q, int order, Random random) {
    List<int[]> images = Permutations.all(order);
    return ReplicaOperator.of(
            Stream.generate(() -> matrix(q, random)).limit(order).toList(),
            images.get(random.nextInt(images.size())))
        .times(Complex.phase(random.nextDouble()));
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.plus(expected.times(-1)).abs()).isLessThan(1e-10 * (1 + expected.abs()));
  }

  @Property(seed = "3", tries = 40)
  void theInnerProductIsThatOfTheMatrices(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int q,
      @ForAll @IntRange(min = 1, max = 3) int order) {
    Random random = new Random(seed);
    ReplicaOperator a = operator(q, order, random).plus(operator(q, order, random));
    ReplicaOperator b = operator(q, order, random);
    assertClose(a.inner(b), a.matrix().adjoint().times(b.matrix()).trace());
  }

  /** On a product of one-site matrices a gate's moment factorizes over the replicas. */
  @Property(seed = "4", tries = 10)
  void aGatesMomentConjugatesEachReplica(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexMatrix gate = matrix(4, random);
    List<ComplexMatrix> sites = List.of(matrix(2, random), matrix(2, random));
    ComplexMatrix moment =
        GateAverage.of(gate)
            .moment(
                sites.stream().map(site -> ReplicaOperator.product(List.of(site, site))).toList());
    for (int now = 0; now < 4; now++) {
      for (int old = 0; old < 4; old++) {
        ComplexMatrix moved =
            gate.adjoint().times(sites.get(old / 2).tensor(sites.get(old % 2))).times(gate);
        Complex once = sites.get(now / 2).tensor(sites.get(now % 2)).adjoint().times(moved).trace();
        assertClose(moment.get(now, old), once.times(once));
      }
    }
  }
}
