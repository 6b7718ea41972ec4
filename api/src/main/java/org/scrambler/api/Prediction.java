package org.scrambler.api;

import java.util.OptionalInt;

/**
 * The rates that theory gives for a long chain.
 *
 * @param firstStage r₁, or NaN if theory does not say
 * @param secondStage r₂, likewise
 * @param crossover when the first stage ends, if theory says
 */
public record Prediction(double firstStage, double secondStage, OptionalInt crossover) {}
