package org.scrambler.averaged.dense;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.numerics.RandomStreams;

/**
 * The gate of a second run, whose distance from the first measures the rounding. Above two replicas
 * the gate has sectors that only cancellation keeps apart, so rounding can start a mode that
 * outlives the signal, and nothing in one run shows it.
 */
final class Twin {
  /** How much more the twin's entries are moved than rounding moves any. */
  private static final double EXCESS = 2;

  private Twin() {}

  static boolean isNeeded(ReplicaModel model) {
    return model.dimension() > 2;
  }

  /** Returns the model's gate with each entry but its exact zeros and ones moved at random. */
  static Optional<double[][]> gate(ReplicaModel model) {
    if (!isNeeded(model)) {
      return Optional.empty();
    }
    // A frame of Hermitian combinations has been through one more solve.
    double excess = model.isReal() ? EXCESS : 4 * EXCESS;
    double most = excess * Math.ulp(1.0) * Math.pow(conditioning(model), 2);
    RandomGenerator random = RandomStreams.stream(1);
    int size = model.gate().length;
    double[][] moved = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double entry = model.gate()[row][column];
        double step = most * (2 * random.nextDouble() - 1);
        moved[row][column] = entry == 0 || entry == 1 ? entry : entry + step;
      }
    }
    return Optional.of(moved);
  }

  /** Returns the norm of the inverse Gram matrix, by which each site magnifies rounding. */
  private static double conditioning(ReplicaModel model) {
    int d = model.dimension();
    ComplexMatrix inverse = ComplexMatrix.of(d, (a, b) -> Complex.of(model.gram()[a][b])).inverse();
    return IntStream.range(0, d)
        .mapToDouble(a -> IntStream.range(0, d).mapToDouble(b -> inverse.get(a, b).abs()).sum())
        .max()
        .orElseThrow();
  }
}
