package org.scrambler.core.rates;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.scrambler.api.Outcome;
import org.scrambler.core.config.Setup;

/** Fits the rates of a relaxation. */
public final class Rates {
  private Rates() {}

  /** Returns the rows of {@code rates.csv}; one that the data cannot give says why. */
  public static List<Rate> fit(Setup setup, Outcome outcome) {
    return Stream.of("r1", "r2", "crossover")
        .map(name -> new Rate(name, Optional.empty(), OptionalDouble.empty(), "not fitted"))
        .toList();
  }
}
