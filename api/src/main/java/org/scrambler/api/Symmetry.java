package org.scrambler.api;

import java.util.Optional;

/**
 * Says what every gate conserves. That settles which single-site unitaries dress the gates, which
 * states of the replicas they leave, and in which sectors the late-time value is taken.
 */
public interface Symmetry extends Component {
  /**
   * Returns the conserved charge, or nothing if the dressing is Haar-random.
   *
   * @throws Refusal if the options or the site dimension do not suit
   */
  Optional<Charge> charge(Settings settings);
}
