package org.scrambler.averaged.model;

import java.util.Arrays;
import org.scrambler.api.Complex;

/**
 * The coordinates of a state of one site, or a covector's weights on the basis states.
 *
 * @param real the real parts
 * @param imaginary all zero, except in a frame that {@link ReplicaModel#isReal} denies
 */
public record SiteVector(double[] real, double[] imaginary) {
  /** Returns one entry. */
  public Complex at(int state) {
    return new Complex(real[state], imaginary[state]);
  }

  /** Returns Σ this(z) · other(z), which is exactly zero if it is so but for rounding. */
  public Complex dot(SiteVector other) {
    Complex sum = Complex.of(0);
    double terms = 0;
    for (int z = 0; z < real.length; z++) {
      Complex term = at(z).times(other.at(z));
      sum = sum.plus(term);
      terms += term.abs();
    }
    return sum.abs() <= 1e-13 * terms ? Complex.of(0) : sum;
  }

  /** Returns whether this is a multiple of the other, but for rounding. */
  public boolean isAlong(SiteVector other) {
    int pivot = 0;
    for (int z = 1; z < real.length; z++) {
      pivot = other.at(z).abs() > other.at(pivot).abs() ? z : pivot;
    }
    for (int z = 0; z < real.length; z++) {
      Complex across = at(z).times(other.at(pivot)).plus(at(pivot).times(other.at(z)).times(-1));
      if (across.abs() > 1e-13 * at(pivot).abs() * other.at(pivot).abs()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every imaginary part is zero. */
  public boolean isReal() {
    return Arrays.stream(imaginary).allMatch(part -> part == 0);
  }
}
