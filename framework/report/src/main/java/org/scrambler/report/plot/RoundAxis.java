package org.scrambler.report.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * An axis with a few round ticks, whatever the locale. A logarithmic one holds exponents, since the
 * library's own cannot leave the range of a double.
 */
final class RoundAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int MOST_TICKS = 8;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final transient Plot.Axis axis;
  private final boolean whole;
  private Range ticked;

  /** Makes an axis over that range; {@code whole} keeps its ticks on whole numbers. */
  RoundAxis(Plot.Axis axis, double low, double high, boolean whole) {
    this.axis = axis;
    this.whole = whole || axis.logarithmic() || !axis.names().isEmpty();
    ticked = new Range(low, high);
    setRange(ticked);
    setMinorTickMarksVisible(true);
    Look.styled(this, axis.label());
  }

  /** Leaves the rest of the axis without ticks. */
  void tickOnly(double low, double high) {
    ticked = new Range(low, high);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    BigDecimal unit = unit();
    double size = unit.doubleValue();
    List<NumberTick> ticks = new ArrayList<>();
    for (long n = (long) Math.floor(getLowerBound() / size); n * size <= getUpperBound(); n++) {
      BigDecimal at = unit.multiply(BigDecimal.valueOf(n));
      ticks.add(new NumberTick(TickType.MAJOR, at.doubleValue(), label(at), anchor, anchor, 0));
      for (int digit = 2; axis.logarithmic() && size == 1 && digit < 10; digit++) {
        String label = isNarrow() && (digit == 2 || digit == 5) ? power(digit, (int) n) : "";
        ticks.add(new NumberTick(TickType.MINOR, n + Math.log10(digit), label, anchor, anchor, 0));
      }
    }
    ticks.removeIf(tick -> !ticked.contains(tick.getValue()));
    return ticks;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that gives few enough ticks. */
  private BigDecimal unit() {
    double least = Math.max(getRange().getLength() / MOST_TICKS, whole ? 1 : 0);
    int power = (int) Math.floor(Math.log10(least));
    return IntStream.of(1, 2, 5, 10, 20)
        .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
        .filter(unit -> unit.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }

  private String label(BigDecimal at) {
    if (!axis.names().isEmpty()) {
      int index = at.intValue();
      return index >= 0 && index < axis.names().size() ? Look.text(axis.names().get(index)) : "";
    }
    String plain = at.toPlainString();
    return axis.logarithmic()
        ? power(1, at.intValue())
        : (at.signum() == 0 ? "0" : plain.length() > 8 ? at.toString() : plain).replace('-', '−');
  }

  /** Returns the label of digit · 10^exponent. */
  private String power(int digit, int exponent) {
    if (exponent == 0 || (isNarrow() && Math.abs(exponent) <= 3)) {
      return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).toPlainString();
    }
    StringBuilder power = new StringBuilder(digit == 1 ? "10" : digit + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> power.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return power.toString();
  }

  /** Returns whether powers of ten alone would be too few labels. */
  private boolean isNarrow() {
    return getRange().getLength() < 2.2;
  }
}
