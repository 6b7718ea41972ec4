package org.scrambler.core.config;

import java.util.Map;
import org.scrambler.api.Experiment;
import org.scrambler.api.Plan;

/**
 * One checked experiment, ready to run.
 *
 * @param swept the values of the swept keys, in the config's order; empty without a sweep
 * @param config the full config with defaults, as nested maps of plain values in one spelling, so
 *     that equivalent inputs give equal maps
 * @param plugins the version of each plugin that it uses, by id
 * @param digests each of those plugins' revision, or else a hash of its jar, by id
 * @param experiment the components' values
 * @param plan how the dynamics will compute it
 */
public record Setup(
    Map<String, Object> swept,
    Map<String, Object> config,
    Map<String, String> plugins,
    Map<String, String> digests,
    Experiment experiment,
    Plan plan) {}
