package org.scrambler.api;

/**
 * The times that the layout of a circuit sets for a relaxation, whatever its gate.
 *
 * @param start when the deviation can begin to fall
 * @param crossover about when the first stage ends
 * @param period after how long the second stage repeats its shape
 */
public record Stages(int start, int crossover, int period) {}
