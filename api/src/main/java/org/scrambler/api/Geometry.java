package org.scrambler.api;

import java.util.List;

/** Says in which order the bonds get their gates, and the time that they take. */
public interface Geometry extends Component {
  /**
   * Returns a period in which each of the bonds gets a gate, unless this {@link #makesBonds}.
   *
   * @throws Refusal if these bonds cannot be laid out in this way
   */
  Schedule schedule(Settings settings, List<Bond> bonds);

  /**
   * Returns whether this joins the sites in its own way, as a lattice does. The boundary's bonds
   * then tell it only whether the ends are open or closed.
   */
  default boolean makesBonds() {
    return false;
  }
}
