package org.scrambler.averaged.dense;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.numerics.RandomStreams;

/**
 * The gate of a second run, whose distance from the first measures what one run cannot show. Above
 * two replicas, and under a charge, the gate has sectors that only cancellation keeps apart, so
 * rounding can start a mode that outlives the signal. And a tiny weight has few digits, which
 * matters only as far as the value rests on it.
 */
final class Twin {
  /** How much more the twin's entries are moved than their uncertainty. */
  private static final double EXCESS = 2;

  /** A weight with a larger relative uncertainty is tiny. */
  private static final double FEW_DIGITS = 1e-12;

  private Twin() {}

  static boolean isNeeded(ReplicaModel model) {
    return model.chances().isEmpty() || Rounding.ofChances(model) > FEW_DIGITS;
  }

  /** Returns the model's gate with each entry moved by about its uncertainty. */
  static Optional<double[][]> gate(ReplicaModel model) {
    if (!isNeeded(model)) {
      return Optional.empty();
    }
    // A frame with complex boundary states has been through one more solve.
    double excess = model.isReal() ? EXCESS : 4 * EXCESS;
    RandomGenerator random = RandomStreams.stream(1);
    int size = model.gate().length;
    double[][] moved = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        // Among a few entries, steps of random size could all be short by chance.
        double step = model.dimension() == 2 ? 1 : 2 * random.nextDouble() - 1;
        moved[row][column] =
            model.gate()[row][column] + excess * step * model.gateError()[row][column];
      }
    }
    return Optional.of(moved);
  }
}
