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
 * @param notes about how the config was taken
 */
public record Results(
    String name,
    List<Result> results,
    List<Failure> failures,
    List<String> warnings,
    List<String> notes) {
  /** Makes results without notes. */
  public Results(String name, List<Result> results, List<Failure> failures, List<String> warnings) {
    this(name, results, failures, warnings, List.of());
  }

  /**
   * A point of a sweep that failed.
   *
   * @param swept the values of its swept keys
   * @param cause for the user
   */
  public record Failure(Map<String, Object> swept, String cause) {}
}
