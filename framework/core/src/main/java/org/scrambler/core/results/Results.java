package org.scrambler.core.results;

import java.util.List;
import java.util.Map;

/**
 * The results of one config file.
 *
 * @param name the file's name without its ending
 * @param results one for each point of the sweep that succeeded, or just one
 * @param failures the points that did not
 * @param warnings about the config or the run as a whole
 */
public record Results(
    String name, List<Result> results, List<Failure> failures, List<String> warnings) {
  /**
   * A point of a sweep that failed.
   *
   * @param swept the values of its swept keys
   * @param cause for the user
   */
  public record Failure(Map<String, Object> swept, String cause) {}
}
