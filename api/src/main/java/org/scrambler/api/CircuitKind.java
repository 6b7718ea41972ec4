package org.scrambler.api;

/**
 * The circuits that a plan computes.
 *
 * @param description one sentence for the user, such as "Averaged over …"
 * @param haarDressed whether the result is the mean over Haar-random single-site unitaries on every
 *     leg, exact or sampled, which the theory of the modes describes
 */
public record CircuitKind(String description, boolean haarDressed) {}
