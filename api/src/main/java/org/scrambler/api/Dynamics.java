package org.scrambler.api;

import java.util.Set;

/**
 * Turns an experiment into a series. A config may give its options at the top level. To learn what
 * fits, inject the {@link Machine} into its constructor.
 */
public interface Dynamics extends Component {
  /**
   * Chooses an engine and divides the work. This is quick, and allocates nothing large.
   *
   * @throws Refusal if the experiment cannot work or cannot fit, with what would
   */
  Plan plan(Settings settings, Experiment experiment);

  /** Returns the features that this handles. An experiment that needs another is refused. */
  default Set<Feature> features() {
    return Set.of();
  }
}
