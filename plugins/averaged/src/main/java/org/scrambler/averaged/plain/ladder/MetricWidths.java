package org.scrambler.averaged.plain.ladder;

/**
 * The factors by which a metric scales what the opposite boundary does not see of a site. A
 * correlation among k sites then weighs as their k-th power; with 1, all weigh the same.
 *
 * @param vacua for the direction from one vacuum to the other
 * @param voids for the further direction in which all replicas are on one level, as they are in a
 *     stretch that is empty or full
 * @param others for all other directions, such as the density of a charge
 */
record MetricWidths(double vacua, double voids, double others) {}
