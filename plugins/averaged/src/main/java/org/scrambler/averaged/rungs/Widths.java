package org.scrambler.averaged.rungs;

/**
 * The factors by which a metric scales what the opposite boundary does not see of a site. A
 * correlation among k sites then weighs as their k-th power; with 1, all weigh the same.
 *
 * @param vacua for the direction from one vacuum to the other
 * @param others for all other directions, such as the density of a charge
 */
record Widths(double vacua, double others) {}
