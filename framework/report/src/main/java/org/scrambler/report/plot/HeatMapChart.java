package org.scrambler.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.scrambler.api.Measurement;
import org.scrambler.api.Trajectory;

/** Turns a {@link HeatMap} into a chart. */
final class HeatMapChart {
  /** Colours on each side of zero; the eye tells no more apart. */
  private static final int SHADES = 50;

  /** The room above and below the cells for the operators' marks, as a share of their height. */
  private static final double ROOM = 0.06;

  private HeatMapChart() {}

  static JFreeChart of(HeatMap map) {
    List<Trajectory.Slice> slices = map.trajectory().slices();
    int sites = slices.get(0).magnetization().size();
    int last = slices.get(slices.size() - 1).tau();
    double half = slices.size() < 2 ? 0.5 : last / (2.0 * (slices.size() - 1));
    double room = ROOM * (last + 2 * half);
    XYPlot area = new XYPlot();
    area.setDomainAxis(new RoundAxis(Plot.Axis.linear("site"), -0.5, sites - 0.5, true));
    RoundAxis time =
        new RoundAxis(Plot.Axis.linear("time τ"), -half - room, last + half + room, true);
    time.tickOnly(0, last);
    time.setInverted(true);
    area.setRangeAxis(time);
    area.addAnnotation(new Cells(slices, half));
    for (Measurement.Mark mark : map.marks()) {
      double y = mark.atStart() ? -half - room / 2 : last + half + room / 2;
      area.addAnnotation(text(mark.atStart() ? "▼" : "▲", mark.site(), y, TextAnchor.CENTER));
      boolean left = mark.site() < sites / 2;
      area.addAnnotation(
          text(
              mark.label(),
              mark.site() + (left ? 1 : -1) * sites / 36.0,
              y,
              left ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT));
    }
    JFreeChart chart = Look.chart(map.title(), area);
    RoundAxis scale = new RoundAxis(Plot.Axis.linear(map.legend()), -1, 1, false);
    scale.setLabelFont(Look.SMALL);
    PaintScaleLegend bar = new PaintScaleLegend(new Colours(), scale);
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(2 * SHADES);
    bar.setStripWidth(14);
    bar.setMargin(28, 0, 68, 4);
    chart.addSubtitle(bar);
    return chart;
  }

  private static XYTextAnnotation text(String label, double x, double y, TextAnchor anchor) {
    XYTextAnnotation text = new XYTextAnnotation(Look.text(label), x, y);
    text.setFont(Look.LARGE);
    text.setPaint(Look.INK);
    text.setTextAnchor(anchor);
    return text;
  }

  private static final class Colours implements PaintScale {
    @Override
    public double getLowerBound() {
      return -1;
    }

    @Override
    public double getUpperBound() {
      return 1;
    }

    @Override
    public Paint getPaint(double value) {
      return new Color(Palette.magnetization(value));
    }
  }

  /** Draws all cells of one shade as one path, which keeps an SVG small. */
  private static final class Cells extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    private final transient List<Trajectory.Slice> slices;
    private final double half;

    Cells(List<Trajectory.Slice> slices, double half) {
      this.slices = slices;
      this.half = half;
    }

    @Override
    public void draw(
        Graphics2D graphics,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis sites,
        ValueAxis time,
        int renderer,
        PlotRenderingInfo info) {
      Map<Integer, Path2D> byColour = new TreeMap<>();
      for (Trajectory.Slice slice : slices) {
        double top = time.valueToJava2D(slice.tau() - half, area, RectangleEdge.LEFT);
        double bottom = time.valueToJava2D(slice.tau() + half, area, RectangleEdge.LEFT);
        for (int site = 0; site < slice.magnetization().size(); site++) {
          double left = sites.valueToJava2D(site - 0.5, area, RectangleEdge.BOTTOM);
          double right = sites.valueToJava2D(site + 0.5, area, RectangleEdge.BOTTOM);
          double shade = Math.rint(slice.magnetization().get(site) * SHADES) / SHADES;
          byColour
              .computeIfAbsent(Palette.magnetization(shade), colour -> new Path2D.Double())
              .append(new Rectangle2D.Double(left, top, right - left, bottom - top), false);
        }
      }
      // A hairline hides the seams that antialiasing leaves between cells.
      graphics.setStroke(new BasicStroke(0.5f));
      byColour.forEach(
          (colour, cells) -> {
            graphics.setPaint(new Color(colour));
            graphics.fill(cells);
            graphics.draw(cells);
          });
    }
  }
}
