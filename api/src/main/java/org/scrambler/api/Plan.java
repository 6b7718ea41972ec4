package org.scrambler.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How a dynamics will compute one experiment. */
public interface Plan {
  /** Returns the name of the engine. */
  String engine();

  /** Returns the parts of the work, which may run in any order, at once, or on other machines. */
  List<Task> tasks();

  /** Returns the whole, from the outcomes of the {@link #tasks} in their order. */
  Outcome gather(List<Outcome> outcomes);

  /** Returns the number of random draws, if any are made. */
  default OptionalInt samples() {
    return OptionalInt.empty();
  }

  /** Returns the rates of the gate's modes, if it is dual unitary and there is no noise. */
  default Optional<Modes> modes() {
    return Optional.empty();
  }

  /** Returns which circuits the result is of, so that every output can say it. */
  default Optional<CircuitKind> circuits() {
    return Optional.empty();
  }
}
