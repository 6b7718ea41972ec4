package org.scrambler.averaged.model;

import java.util.Arrays;

/**
 * The coordinates of a state of one site, or a covector's weights on the basis states.
 *
 * @param real the real parts
 * @param imaginary all zero, except in a frame that {@link ReplicaModel#isReal} denies
 */
public record SiteVector(double[] real, double[] imaginary) {
  /** Returns whether every imaginary part is zero. */
  public boolean isReal() {
    return Arrays.stream(imaginary).allMatch(part -> part == 0);
  }
}
