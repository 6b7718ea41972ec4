package org.scrambler.core.store;

import org.scrambler.api.Outcome;

/**
 * A task that is done.
 *
 * @param outcome what it computed
 * @param seconds how long the run that finished it spent on it
 */
public record Finished(Outcome outcome, double seconds) {}
