package org.scrambler.averaged.rungs;

/**
 * How finely a rung is computed.
 *
 * @param cutoff the share of the norm that one cut may take
 * @param widths of the metric
 * @param maxBond the most channels on a bond, whatever that cuts off
 */
record Fineness(double cutoff, Widths widths, int maxBond) {}
