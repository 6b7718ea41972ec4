package org.scrambler.averaged.cones;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.network.ContractionOrder;
import org.scrambler.numerics.network.Tensor;

/** Contracts a network without truncation. Its error is its distance from its twins. */
record ExactSum(ConeNetwork network, ContractionOrder order) implements ConeSum {
  /** Below this many seconds more twins are cheap, and make a chance agreement unlikelier. */
  private static final double MOMENT = 0.1;

  /** Room for the collector to place large arrays. */
  private static final double SLACK = 1.2;

  private int runs() {
    return order.seconds() < MOMENT ? 1 + GateFactors.TWINS : 2;
  }

  @Override
  public double bytes() {
    return SLACK * order.bytes();
  }

  @Override
  public double seconds() {
    return runs() * order.seconds();
  }

  @Override
  public Value run(Predicate<Value> isEnough, int threads, DoubleConsumer progress) {
    Scaled value = contract(0, threads, progress);
    Scaled apart = value.abs().times(BlockFrame.SUMS);
    for (int twin = 1; twin < runs(); twin++) {
      apart = Collections.max(List.of(apart, contract(twin, threads, progress).minus(value).abs()));
    }
    return new Value(value, apart, 0);
  }

  private Scaled contract(int twin, int threads, DoubleConsumer progress) {
    Tensor number =
        order.contract(
            network.tensors(twin), threads, done -> progress.accept((twin + done) / runs()));
    return new Scaled(number.mantissa(), number.exponent());
  }
}
