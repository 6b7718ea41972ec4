package org.scrambler.core.rates.spread;

import java.util.List;

/**
 * A straight line of sites.
 *
 * @param name its direction, such as {@code +x}
 * @param sites from the source outwards, the source first
 * @param spacing the distance from one to the next
 */
public record Ray(String name, List<Integer> sites, double spacing) {}
