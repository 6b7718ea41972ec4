package org.scrambler.api;

/**
 * The rates of a dual-unitary gate's two modes. A rate r is a fall as q^(−r t).
 *
 * @param domainWallRate that of a domain wall
 * @param magnonRate that of a magnon
 */
public record Modes(double domainWallRate, double magnonRate) {}
