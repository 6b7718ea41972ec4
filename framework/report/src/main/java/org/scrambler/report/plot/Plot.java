package org.scrambler.report.plot;

import java.util.List;

/**
 * Curves and points on two axes.
 *
 * @param title the line above
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param traces drawn in this order
 * @param rules labelled vertical lines
 */
public record Plot(String title, Axis x, Axis y, List<Trace> traces, List<Rule> rules)
    implements Picture {
  /** Returns whether there is anything to draw. */
  public boolean hasDots() {
    return traces.stream().anyMatch(trace -> !trace.dots().isEmpty());
  }

  /**
   * An axis.
   *
   * @param label its name
   * @param logarithmic whether coordinates on it are log₁₀ of the quantity, which may then lie far
   *     outside the range of a double
   * @param names what 0, 1, 2 … stand for, if the quantity is no number
   */
  public record Axis(String label, boolean logarithmic, List<String> names) {
    /** Returns a linear axis. */
    public static Axis linear(String label) {
      return new Axis(label, false, List.of());
    }

    /** Returns a logarithmic axis. */
    public static Axis log(String label) {
      return new Axis(label, true, List.of());
    }
  }

  /** A vertical line at {@code x}. */
  public record Rule(double x, String label) {}
}
