package org.scrambler.averaged.plain.ladder;

/**
 * How finely a run is computed.
 *
 * @param cutoff the share of the norm that one cut may take
 * @param widths of the metric
 * @param maxBond the most channels on a bond, whatever that cuts off
 */
record PlainAccuracy(double cutoff, MetricWidths widths, int maxBond) {}
