package org.scrambler.api;

import java.util.List;

/** Says which bonds exist. */
public interface Boundary extends Component {
  /** Returns the bonds from left to right; one that closes a ring comes last, as (L−1, 0). */
  List<Bond> bonds(Settings settings);
}
