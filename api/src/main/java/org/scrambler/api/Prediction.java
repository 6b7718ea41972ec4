package org.scrambler.api;

import java.util.OptionalInt;

/**
 * The rates that theory gives for a long chain.
 *
 * @param firstStage r₁
 * @param secondStage r₂
 * @param crossover when the first stage ends, if theory says
 */
public record Prediction(double firstStage, double secondStage, OptionalInt crossover) {}
