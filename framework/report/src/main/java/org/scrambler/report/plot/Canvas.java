package org.scrambler.report.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.text.TextUtils;
import org.jfree.data.Range;
import org.jfree.svg.MeetOrSlice;
import org.jfree.svg.PreserveAspectRatio;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** Draws a chart as SVG and as PNG. */
final class Canvas {
  static final int PIXELS_PER_POINT = 2;

  private static final int PLOT_WIDTH = 680;

  /** Without the legend, which takes the room that it needs. */
  private static final int PLOT_HEIGHT = 420;

  private static final int SMALL_WIDTH = 420;

  /** What the axes, the title and the colour bar take of a small map's width and height. */
  private static final int SMALL_MARGIN_X = 135;

  private static final int SMALL_MARGIN_Y = 72;

  static {
    // Otherwise an SVG gets outlines in place of its upright labels' text.
    TextUtils.setDrawStringsWithFontAttributes(false);
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Canvas() {}

  static Drawing draw(Picture picture, String name) {
    if (picture instanceof Plot plot) {
      JFreeChart chart = PlotChart.of(plot);
      return draw(chart, PLOT_WIDTH, PLOT_HEIGHT + legendHeight(chart, PLOT_WIDTH), name);
    }
    if (picture instanceof ColourMap map) {
      JFreeChart chart = ColourMapChart.of(map);
      boolean wide = map.size() == ColourMap.Size.WIDE;
      int width = wide ? PLOT_WIDTH : SMALL_WIDTH;
      int height = wide ? PLOT_HEIGHT : smallHeight(map.grid());
      return draw(chart, width, height + legendHeight(chart, width), name);
    }
    return draw(HeatMapChart.of((HeatMap) picture), 450, 520, name);
  }

  private static int smallHeight(ColourMap.Grid grid) {
    double shape =
        ColourMapChart.extent(grid.rows()).getLength()
            / ColourMapChart.extent(grid.columns()).getLength();
    return SMALL_MARGIN_Y
        + (int) ((SMALL_WIDTH - SMALL_MARGIN_X) * Math.max(0.5, Math.min(1.5, shape)));
  }

  private static int legendHeight(JFreeChart chart, int width) {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics();
    RectangleConstraint room =
        new RectangleConstraint(new Range(0, width - 20), new Range(0, Short.MAX_VALUE));
    double height = chart.getLegend().arrange(graphics, room).getHeight();
    graphics.dispose();
    return (int) Math.ceil(height);
  }

  private static Drawing draw(JFreeChart chart, int width, int height, String name) {
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return new Drawing(svg(chart, width, height, name), png(chart, width, height));
  }

  private static String svg(JFreeChart chart, int width, int height, String name) {
    SVGGraphics2D graphics = new SVGGraphics2D(width, height);
    graphics.setDefsKeyPrefix(name + "-");
    graphics.setGeomDoubleConverter(value -> Double.toString(Math.round(value * 100) / 100.0));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    return graphics.getSVGElement(
        null,
        true,
        new ViewBox(0, 0, width, height),
        PreserveAspectRatio.XMID_YMID,
        MeetOrSlice.MEET);
  }

  private static byte[] png(JFreeChart chart, int width, int height) {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's default stream goes through a temporary file, which a full disk would refuse.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
