package org.scrambler.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** Turns a {@link Plot} into a chart. */
final class PlotChart {
  private static final double MARGIN = 0.04;

  private PlotChart() {}

  static JFreeChart of(Plot plot) {
    List<Dot> framed =
        plot.traces().stream()
            .filter(trace -> trace.style() != Style.GUIDE)
            .flatMap(trace -> trace.dots().stream())
            .filter(dot -> Double.isFinite(dot.y() + dot.error()))
            .toList();
    XYPlot area = new XYPlot();
    area.setDomainAxis(axis(plot.x(), framed.stream().mapToDouble(Dot::x).toArray()));
    area.setRangeAxis(
        axis(
            plot.y(),
            framed.stream()
                .flatMapToDouble(
                    dot -> DoubleStream.of(dot.y() - dot.error(), dot.y() + dot.error()))
                .toArray()));
    if (!plot.rules().isEmpty()) {
      // The rules' labels stand above the data.
      ValueAxis y = area.getRangeAxis();
      y.setUpperBound(y.getUpperBound() + MARGIN * y.getRange().getLength());
    }
    plot.rules().forEach(rule -> area.addDomainMarker(marker(rule), Layer.BACKGROUND));
    area.setNoDataMessage("no point to show");
    return withTraces(plot.title(), area, plot.traces());
  }

  /** Returns a chart of the traces, over whatever the area holds, with their legend. */
  static JFreeChart withTraces(String title, XYPlot area, List<Trace> all) {
    List<Trace> traces = all.stream().filter(trace -> !trace.dots().isEmpty()).toList();
    area.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    int most =
        traces.stream()
            .filter(trace -> !isLine(trace.style()))
            .mapToInt(trace -> trace.dots().size())
            .max()
            .orElse(0);
    LegendItemCollection entries = new LegendItemCollection();
    int index = area.getDataset() == null ? 0 : 1;
    for (Trace trace : traces) {
      area.setDataset(index, data(trace.dots()));
      area.setRenderer(index++, renderer(trace, most));
      if (!trace.label().isEmpty()) {
        entries.add(entry(trace));
      }
    }
    JFreeChart chart = Look.chart(title, area);
    LegendTitle legend = new LegendTitle(() -> entries);
    legend.setItemFont(Look.SMALL);
    legend.setItemPaint(Look.INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 12));
    legend.setPadding(0, 12, 4, 0);
    legend.setPosition(RectangleEdge.BOTTOM);
    chart.addLegend(legend);
    return chart;
  }

  private static RoundAxis axis(Plot.Axis axis, double[] values) {
    DoubleSummaryStatistics range =
        (values.length == 0 ? DoubleStream.of(0) : DoubleStream.of(values)).summaryStatistics();
    double low = range.getMin();
    double high = range.getMax();
    if (axis.logarithmic() && high - low < 0.8) {
      // Two labelled ticks must show, or the scale cannot be read.
      low = Math.floor(low);
      high = Math.max(low + 1, Math.ceil(high));
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-9 * size ? MARGIN * (high - low) : size == 0 ? 1 : size / 10;
    margin = axis.names().isEmpty() ? margin : 0.5;
    boolean whole = DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
    return new RoundAxis(axis, low - margin, high + margin, whole);
  }

  private static DefaultIntervalXYDataset data(List<Dot> dots) {
    double[] x = dots.stream().mapToDouble(Dot::x).toArray();
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    data.addSeries(
        0,
        new double[][] {
          x,
          x,
          x,
          dots.stream().mapToDouble(Dot::y).toArray(),
          dots.stream().mapToDouble(dot -> dot.y() - dot.error()).toArray(),
          dots.stream().mapToDouble(dot -> dot.y() + dot.error()).toArray()
        });
    return data;
  }

  private static XYErrorRenderer renderer(Trace trace, int count) {
    boolean line = isLine(trace.style());
    boolean hollow = trace.style() == Style.HOLLOW;

    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(trace.dots().stream().anyMatch(dot -> dot.error() > 0));
    renderer.setErrorStroke(Look.THIN);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(hollow);
    renderer.setSeriesLinesVisible(0, line);
    renderer.setSeriesShapesVisible(0, !line);
    renderer.setSeriesShapesFilled(0, !hollow);
    renderer.setSeriesPaint(0, new Color(trace.colour()));
    renderer.setSeriesStroke(0, stroke(trace.style()));
    renderer.setSeriesOutlineStroke(0, Look.THIN);
    renderer.setSeriesShape(0, shape(trace.style(), count > 150 ? 1.5 : count > 30 ? 2.2 : 3));
    return renderer;
  }

  private static LegendItem entry(Trace trace) {
    boolean line = isLine(trace.style());
    boolean hollow = trace.style() == Style.HOLLOW;
    Color colour = new Color(trace.colour());
    LegendItem entry = new LegendItem(Look.text(trace.label()), colour);
    entry.setShapeVisible(!line);
    entry.setShape(shape(trace.style(), 3));
    entry.setLineVisible(line);
    entry.setLine(new Line2D.Double(-10, 0, 10, 0));
    entry.setLineStroke(stroke(trace.style()));
    entry.setLinePaint(colour);
    return hollow
        ? new LegendItem(
            entry.getLabel(), null, null, null, entry.getShape(), Color.WHITE, Look.THIN, colour)
        : entry;
  }

  private static ValueMarker marker(Plot.Rule rule) {
    ValueMarker marker = new ValueMarker(rule.x(), new Color(0xbbbbbb), dashed(0.7f, 3, 3));
    marker.setAlpha(1);
    marker.setLabel(Look.text(rule.label()));
    marker.setLabelFont(Look.SMALL.deriveFont(11f));
    marker.setLabelPaint(new Color(0x666666));
    marker.setLabelBackgroundColor(Color.WHITE);
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    marker.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
    return marker;
  }

  private static boolean isLine(Style style) {
    return style == Style.LINE
        || style == Style.DASHED
        || style == Style.DASH_DOTTED
        || style == Style.GUIDE;
  }

  private static Stroke stroke(Style style) {
    return switch (style) {
      case DASHED -> dashed(1.4f, 6, 3);
      case DASH_DOTTED -> dashed(1.4f, 7, 2.5f, 1.5f, 2.5f);
      case GUIDE -> dashed(1.4f, 1.5f, 2.5f);
      default -> new BasicStroke(1.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    };
  }

  private static Stroke dashed(float width, float... pattern) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  private static Shape shape(Style style, double radius) {
    return switch (style) {
      case SQUARES -> new Rectangle2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case TRIANGLES -> ShapeUtils.createUpTriangle((float) radius);
      case DIAMONDS -> ShapeUtils.createDiamond((float) (1.3 * radius));
      case CROSS -> ShapeUtils.createDiagonalCross(4, 0.8f);
      default -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    };
  }
}
