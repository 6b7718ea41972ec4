package org.scrambler.core.modes;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What theory says of one experiment; each part is empty where it says nothing.
 *
 * @param firstStage r₁
 * @param secondStage r₂
 * @param crossover when the first stage ends
 * @param right the front of a profile that moves to higher sites
 * @param left the other one
 */
public record Predicted(
    OptionalDouble firstStage,
    OptionalDouble secondStage,
    OptionalDouble crossover,
    Optional<Front> right,
    Optional<Front> left) {
  /** No prediction at all. */
  public static final Predicted NONE =
      new Predicted(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          Optional.empty());

  /**
   * A front of the OTOC, as the circuit's geometry shows it.
   *
   * @param velocity its speed, in sites for each unit of time
   * @param broadening D; its variance grows as 2Dt
   */
  public record Front(double velocity, double broadening) {}
}
