package org.scrambler.core.results;

import java.util.List;
import org.scrambler.api.Outcome;
import org.scrambler.core.config.Setup;
import org.scrambler.core.rates.Rate;

/**
 * The result of one experiment.
 *
 * @param setup what was asked for
 * @param outcome what the dynamics computed
 * @param rates what was fitted to it
 * @param seconds the time that its tasks took
 */
public record Result(Setup setup, Outcome outcome, List<Rate> rates, double seconds) {
  /**
   * Returns the engine that gave the numbers, which may be one that the planned engine turned to.
   */
  public String engine() {
    return outcome.details().getOrDefault("engine", setup.plan().engine());
  }

  /** Returns how many points of the series cannot be trusted. */
  public long unresolved() {
    return outcome.series().stream().filter(point -> !point.resolved()).count();
  }
}
