package org.scrambler.core.config;

import java.util.Map;
import org.scrambler.api.Gates;

/**
 * One checked ensemble, which has an average.
 *
 * @param swept the values of the swept keys that change it, in the config's order
 * @param config {@code q} and {@code ensemble} with defaults, as in a {@link Setup}
 * @param plugins the version of its plugin, by id
 * @param q the dimension of a site
 * @param gates the gates
 */
public record GateSetup(
    Map<String, Object> swept,
    Map<String, Object> config,
    Map<String, String> plugins,
    int q,
    Gates gates) {}
