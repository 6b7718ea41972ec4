package org.scrambler.api;

/**
 * Two sites that a gate acts on.
 *
 * @param first the site that is the gate's first tensor factor
 * @param second the other site
 */
public record Bond(int first, int second) {}
