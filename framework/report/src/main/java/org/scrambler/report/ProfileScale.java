package org.scrambler.report;

import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Trace.Dot;

/**
 * How a profile's values become colours. An OTOC runs from 0 to 1. A two-point function soon falls
 * by orders of magnitude, so its size is shown on a logarithmic scale.
 */
record ProfileScale(Spread spread) {
  private static final int DECADES = 6;

  /** An OTOC with a larger error is left grey. */
  private static final double LARGEST_ERROR = 0.1;

  /** A smaller error bar would hide behind its dot. */
  private static final double VISIBLE_ERROR = 0.005;

  static String name(Spread spread) {
    return (spread.isNormalized() ? "normalized " : "") + (spread.isOtoc() ? "OTOC" : "value");
  }

  /** Returns 0, 1, 2 and so on. */
  static List<Double> places(int count) {
    return IntStream.range(0, count).mapToObj(n -> (double) n).toList();
  }

  /** Returns a value at that x, with its error bar if that would show. */
  static Dot dot(Spread spread, int row, int site, double x) {
    double error = spread.error(row, site);
    return new Dot(x, spread.value(row, site), error > VISIBLE_ERROR ? error : 0);
  }

  /**
   * Returns that many rows, evenly spaced up to the time at which the front has been everywhere.
   */
  static List<Integer> telling(Spread spread, int count) {
    int last =
        IntStream.range(1, spread.rows())
            .filter(
                row ->
                    spread.hasFront()
                        && IntStream.range(0, spread.graph().sites())
                            .noneMatch(site -> spread.value(row, site) > 0.5))
            .findFirst()
            .orElse(spread.rows() - 1);
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> (n * last + count - 1) / count)
        .distinct()
        .toList();
  }

  ColourMap.Scale colours() {
    return spread.hasFront()
        ? new ColourMap.Scale(name(spread), 0, 1, ColourMap.Colours.FADING)
        : new ColourMap.Scale(
            "log₁₀ |" + name(spread) + "|", -DECADES, 0, ColourMap.Colours.ORDERED);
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
    double size = Math.abs(value);
    return size >= 3 * error || size + error < Math.pow(10, -DECADES)
        ? Math.log10(size)
        : Double.NaN;
  }
}
