package org.scrambler.report.plot;

import java.util.List;

/**
 * One set of points or one curve.
 *
 * @param label its entry in the legend; empty for none
 * @param style how it is drawn
 * @param colour as 0xRRGGBB
 * @param dots its points
 */
public record Trace(String label, Style style, int colour, List<Dot> dots) {
  /** Returns this with another entry in the legend. */
  public Trace labelled(String other) {
    return new Trace(other, style, colour, dots);
  }

  /** How a trace is drawn. */
  public enum Style {
    DOTS,
    SQUARES,
    TRIANGLES,
    DIAMONDS,
    /** A large cross, to mark a place. */
    CROSS,
    /** Open circles, for what is not resolved. */
    HOLLOW,
    LINE,
    DASHED,
    DASH_DOTTED,
    /** A dotted guide, which may leave the frame. */
    GUIDE
  }

  /** A point, with the half-length of its vertical error bar. A y of NaN breaks a line. */
  public record Dot(double x, double y, double error) {
    /** Makes a point without an error bar. */
    public Dot(double x, double y) {
      this(x, y, 0);
    }
  }
}
