package org.scrambler.api;

import java.util.List;

/**
 * The gates between one result and the next.
 *
 * @param bonds in the order in which they act on the observable; they may share sites
 * @param duration the time that they take together
 */
public record Layer(List<Bond> bonds, int duration) {
  /** Copies the bonds, and requires a positive duration. */
  public Layer {
    bonds = List.copyOf(bonds);
    if (duration < 1) {
      throw new IllegalArgumentException("a layer must take a time of at least 1, got " + duration);
    }
  }
}
