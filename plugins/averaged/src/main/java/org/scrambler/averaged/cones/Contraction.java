package org.scrambler.averaged.cones;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.network.ContractionOrder;
import org.scrambler.numerics.network.Tensor;

/**
 * One bra's value at one time. Its error is its distance from twins: the same network with every
 * number moved by a few hundred roundings.
 */
record Contraction(ConeNetwork network, GateFactors gate, ContractionOrder order) {
  /** Below this many seconds more twins are cheap, and make a chance agreement unlikelier. */
  private static final double MOMENT = 0.1;

  /** A number with its absolute error. */
  record Value(Scaled value, Scaled error) {}

  private int runs() {
    return order.seconds() < MOMENT ? 4 : 2;
  }

  double seconds() {
    return runs() * order.seconds();
  }

  Value run(int threads, DoubleConsumer progress) {
    List<Tensor> tensors = network.tensors(gate, end -> end);
    Scaled value = contract(tensors, 0, threads, progress);
    Scaled apart = value.abs().times(GateFactors.SUMS);
    for (int run = 1; run < runs(); run++) {
      RandomGenerator random = RandomStreams.stream(run);
      Scaled twin =
          contract(network.tensors(gate.twin(random), moving(random)), run, threads, progress);
      apart = Collections.max(List.of(apart, twin.minus(value).abs()));
    }
    return new Value(value, apart);
  }

  /** Equal factors are moved alike, as their rounding is. */
  private static UnaryOperator<double[]> moving(RandomGenerator random) {
    Map<double[], double[]> moved = new IdentityHashMap<>();
    return end ->
        moved.computeIfAbsent(
            end,
            entries ->
                DoubleStream.of(entries)
                    .map(x -> x * (1 + GateFactors.SUMS * (2 * random.nextDouble() - 1)))
                    .toArray());
  }

  private Scaled contract(List<Tensor> tensors, int run, int threads, DoubleConsumer progress) {
    Tensor number =
        order.contract(tensors, threads, done -> progress.accept((run + done) / runs()));
    return new Scaled(number.mantissa(), number.exponent());
  }
}
