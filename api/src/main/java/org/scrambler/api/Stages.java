package org.scrambler.api;

/**
 * The times that the layout of a circuit sets for a relaxation, whatever its gate.
 *
 * @param start when the first stage begins
 * @param crossover the earliest time at which the chain's ends can end the first stage
 * @param period after how long the second stage repeats its shape
 */
public record Stages(int start, int crossover, int period) {}
