package org.scrambler.averaged.trajectory;

/** Where the histories of a trajectory end. */
public enum Ending {
  /** In the dominant state of the final time. */
  DOMINANT_STATE,

  /** In the observable's own bra, so that their weights add up to its value. */
  OBSERVABLE
}
