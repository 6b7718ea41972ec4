package org.scrambler.ensembles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads lists of numbers from a config's plain values. */
final class NumberLists {
  private NumberLists() {}

  /** Returns the numbers, if the value is a list of just that many finite ones. */
  static Optional<double[]> read(Object value, int size) {
    if (!(value instanceof List<?> list) || list.size() != size) {
      return Optional.empty();
    }
    double[] numbers =
        list.stream()
            .mapToDouble(
                entry -> entry instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray();
    return Optional.of(numbers).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
  }
}
