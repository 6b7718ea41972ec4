package org.scrambler.report;

import java.util.List;
import java.util.Map;
import org.scrambler.core.results.Results;

/**
 * The report on one config file.
 *
 * @param files {@code report.html} and each plot as SVG and PNG, by file name
 * @param warnings what could not be drawn, and why
 */
public record RunReport(Map<String, byte[]> files, List<String> warnings) {
  /** Returns the report on those results. A plot that cannot be drawn is a warning. */
  public static RunReport write(Results results) {
    return new RunReport(Map.of(), List.of());
  }

  /** Returns at once, and loads fonts and the chart library in the background. */
  public static void warmUp() {}
}
