package org.scrambler.api;

/**
 * The rates that theory gives for a long chain.
 *
 * @param firstStage r₁
 * @param secondStage r₂
 */
public record Prediction(double firstStage, double secondStage) {}
