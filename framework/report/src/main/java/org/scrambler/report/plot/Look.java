package org.scrambler.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;

/** What all plots share: plain type, a thin frame and a white ground. */
final class Look {
  static final Color INK = new Color(Palette.BLACK);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font LARGE = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  static final BasicStroke THIN = new BasicStroke(0.8f);

  private static final int LONGEST_TEXT = 120;

  private Look() {}

  static JFreeChart chart(String title, XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlinePaint(INK);
    plot.setOutlineStroke(THIN);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 4, 2, 14));
    JFreeChart chart = new JFreeChart(null, LARGE, plot, false);
    TextTitle heading = new TextTitle(text(title), SMALL.deriveFont(13f));
    heading.setPaint(INK);
    heading.setPadding(6, 8, 2, 8);
    chart.setTitle(heading);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  static <A extends NumberAxis> A styled(A axis, String label) {
    axis.setLabel(text(label));
    axis.setLabelFont(LARGE);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(INK);
    axis.setTickMarkPaint(INK);
    axis.setTickMarkStroke(THIN);
    axis.setTickMarkOutsideLength(4);
    axis.setAxisLineVisible(false);
    return axis;
  }

  /** Returns a user's text cut to fit, and without the characters that XML forbids. */
  static String text(String raw) {
    StringBuilder text = new StringBuilder();
    raw.codePoints()
        .limit(LONGEST_TEXT)
        .map(c -> c < ' ' || c == 0xfffe || c == 0xffff ? ' ' : c)
        .forEach(text::appendCodePoint);
    text.append(raw.codePointCount(0, raw.length()) > LONGEST_TEXT ? "…" : "");
    // The SVG library takes "&lt;" and its like for escaped already; a non-joiner breaks them up.
    return text.toString().replaceAll("&(?=#?\\w+;)", "&\u200c");
  }
}
