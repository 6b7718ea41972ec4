package org.scrambler.api;

/**
 * The sites 0 … L−1.
 *
 * @param sites their number, L
 * @param q the dimension of each
 */
public record Chain(int sites, int q) {}
