package org.scrambler.api;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * A checked config, with each component turned into its value.
 *
 * @param chain the sites
 * @param steps the last time, which is one that has a result
 * @param schedule the layers
 * @param gates the gates
 * @param basis makes the basis for the measurement's order, or throws a {@link Refusal}
 * @param measurement the observable
 * @param noise the channel after each gate; never the identity
 * @param tolerance the wanted relative error of the deviation, where an engine truncates
 * @param samples the number of random draws, if the config gives one
 * @param seed what determines those draws
 */
public record Experiment(
    Chain chain,
    int steps,
    Schedule schedule,
    Gates gates,
    Supplier<SiteBasis> basis,
    Measurement measurement,
    Optional<Channel> noise,
    double tolerance,
    OptionalInt samples,
    long seed) {}
