package org.scrambler.report;

import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace.Dot;

/**
 * How a profile's values become colours. An OTOC runs from 0 to 1. A two-point function soon falls
 * by orders of magnitude, so its size is shown on a logarithmic scale.
 *
 * @param spread the profile
 * @param lowest log₁₀ of the least size on that scale
 */
record ProfileScale(Spread spread, double lowest) {
  /** The scale reaches this many decades under the smallest peak of any time. */
  private static final int DECADES = 3;

  /** An OTOC with a larger error is left grey. */
  private static final double LARGEST_ERROR = 0.1;

  /** A smaller error bar would hide behind its dot. */
  private static final double VISIBLE_ERROR = 0.005;

  static ProfileScale of(Spread spread) {
    double least =
        IntStream.range(0, spread.hasFront() ? 0 : spread.rows())
            .mapToDouble(row -> peak(spread, row))
            .filter(peak -> peak > 0)
            .min()
            .orElse(1);
    return new ProfileScale(spread, Math.ceil(Math.log10(Math.min(1, least))) - DECADES);
  }

  /** Returns the largest size in a row that stands out of its error, or 0. */
  private static double peak(Spread spread, int row) {
    return IntStream.range(0, spread.graph().sites())
        .filter(site -> standsOut(spread.value(row, site), spread.error(row, site)))
        .mapToDouble(site -> Math.abs(spread.value(row, site)))
        .max()
        .orElse(0);
  }

  private static boolean standsOut(double value, double error) {
    return Math.abs(value) > 3 * error;
  }

  /** Returns 0, 1, 2 and so on. */
  static List<Double> places(int count) {
    return IntStream.range(0, count).mapToObj(n -> (double) n).toList();
  }

  /** Returns a value of order 1, with its error bar if that would show. */
  static Dot linear(double x, double value, double error) {
    return new Dot(x, value, error > VISIBLE_ERROR ? error : 0);
  }

  private String name() {
    return (spread.isNormalized() ? "normalized " : "") + (spread.isOtoc() ? "OTOC" : "value");
  }

  /** Returns the vertical axis for curves. */
  Plot.Axis axis() {
    return spread.hasFront() ? Plot.Axis.linear(name()) : Plot.Axis.log("|" + name() + "|");
  }

  /** Returns a value on that axis. One that a logarithm cannot show is a gap in its curve. */
  Dot dot(double x, double value, double error) {
    if (spread.hasFront()) {
      return linear(x, value, error);
    }
    double height = Math.log10(Math.abs(value));
    return standsOut(value, error) && height >= lowest
        ? linear(x, height, Math.abs(error / value) / Math.log(10))
        : new Dot(x, Double.NaN);
  }

  /**
   * Returns that many rows, evenly spaced up to the time at which the front has been everywhere, or
   * at which all has sunk into its error.
   */
  List<Integer> telling(int count) {
    int last =
        IntStream.range(1, spread.rows())
            .filter(this::isOver)
            .findFirst()
            .orElse(spread.rows() - 1);
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> (n * last + count - 1) / count)
        .distinct()
        .toList();
  }

  private boolean isOver(int row) {
    return spread.hasFront()
        ? IntStream.range(0, spread.graph().sites())
            .noneMatch(site -> spread.value(row, site) > 0.5)
        : peak(spread, row) == 0;
  }

  ColourMap.Scale colours() {
    return spread.hasFront()
        ? new ColourMap.Scale(name(), 0, 1, ColourMap.Colours.FADING)
        : new ColourMap.Scale("log₁₀ |" + name() + "|", lowest, 0, ColourMap.Colours.ORDERED);
  }

  /** Returns a colour for marks that shows on those. */
  int ink() {
    return spread.hasFront() ? Palette.BLACK : Palette.RED;
  }

  /** Returns a value on the scale of the colours, or NaN if its error hides it. */
  double shown(int row, int site) {
    double value = spread.value(row, site);
    double error = spread.error(row, site);
    if (spread.hasFront()) {
      return error <= LARGEST_ERROR ? value : Double.NaN;
    }
    // An exact zero, as outside the light cone, takes the lowest colour whatever error it is given.
    return value == 0 || standsOut(value, error) || Math.log10(Math.abs(value) + error) < lowest
        ? Math.log10(Math.abs(value))
        : Double.NaN;
  }
}
