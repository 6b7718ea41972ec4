package org.scrambler.averaged.dense;

import org.scrambler.api.Scaled;

/**
 * What a bra gives on the ket's decaying part.
 *
 * @param deviation the overlap
 * @param terms the sum of the sizes of its terms, which sets the scale of its rounding
 * @param apart its distance from that of the {@link Twin}; zero without one
 */
record Reading(Scaled deviation, Scaled terms, Scaled apart) {
  Reading beside(Reading twin) {
    return new Reading(deviation, terms, deviation.minus(twin.deviation).abs());
  }
}
