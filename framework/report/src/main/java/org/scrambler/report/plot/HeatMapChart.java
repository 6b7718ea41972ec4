package org.scrambler.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.scrambler.api.Measurement;
import org.scrambler.api.Trajectory;

/** Turns a {@link HeatMap} into a chart. */
final class HeatMapChart {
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
    ColourMap.Scale scale = new ColourMap.Scale(map.legend(), -1, 1, ColourMap.Colours.DIVERGING);
    area.addAnnotation(new Cells(slices, half, scale));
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
    chart.addSubtitle(ColourBar.of(scale, 28, 68));
    return chart;
  }

  private static XYTextAnnotation text(String label, double x, double y, TextAnchor anchor) {
    XYTextAnnotation text = new XYTextAnnotation(Look.text(label), x, y);
    text.setFont(Look.LARGE);
    text.setPaint(Look.INK);
    text.setTextAnchor(anchor);
    return text;
  }

  /** Draws all cells of one shade as one path, which keeps an SVG small. */
  private static final class Cells extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    private final transient List<Trajectory.Slice> slices;
    private final double half;
    private final transient ColourMap.Scale scale;

    Cells(List<Trajectory.Slice> slices, double half, ColourMap.Scale scale) {
      this.scale = scale;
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
          int shade = Palette.on(scale, slice.magnetization().get(site));
          byColour
              .computeIfAbsent(shade, colour -> new Path2D.Double())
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
