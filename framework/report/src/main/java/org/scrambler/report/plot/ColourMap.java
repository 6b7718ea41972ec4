package org.scrambler.report.plot;

import java.util.List;

/**
 * A quantity as colours over two axes, with curves and points on top.
 *
 * @param title the line above
 * @param x the horizontal axis
 * @param y the vertical axis, which runs up
 * @param grid the values
 * @param scale what the colours mean
 * @param traces drawn over the colours, in this order; they may leave the frame
 * @param size how much room it takes
 */
public record ColourMap(
    String title, Plot.Axis x, Plot.Axis y, Grid grid, Scale scale, List<Trace> traces, Size size)
    implements Picture {
  /** The value of each cell; NaN leaves it grey. */
  @FunctionalInterface
  public interface Values {
    /** Returns the value at those indices of {@link Grid#columns} and {@link Grid#rows}. */
    double at(int column, int row);
  }

  /**
   * Cells that reach halfway to their neighbours. Drawing takes no longer for a fine grid.
   *
   * @param columns the centres on x, increasing
   * @param rows the centres on y, increasing
   * @param values of the cells
   */
  public record Grid(List<Double> columns, List<Double> rows, Values values) {}

  /**
   * The colour bar. Values beyond it take the colour of its end.
   *
   * @param label what it measures
   * @param low its lower end
   * @param high its upper end
   * @param colours from one to the other
   */
  public record Scale(String label, double low, double high, Colours colours) {
    /** Widens a bar that would have no length. */
    public Scale {
      if (!(high - low > 1e-9 * Math.abs(high))) {
        double margin = high == 0 ? 1 : Math.abs(high) / 10;
        low -= margin;
        high += margin;
      }
    }
  }

  /** A ramp of colours. */
  public enum Colours {
    /** From dark violet through green to yellow. */
    ORDERED,
    /** From blue through white to red. */
    DIVERGING,
    /** From blue to white, light enough for dark curves on top. */
    FADING
  }

  /** The room that a map takes. */
  public enum Size {
    /** As wide as a plot. */
    WIDE,
    /** Three to a row, with cells that are square if both axes have the same unit. */
    SMALL
  }
}
