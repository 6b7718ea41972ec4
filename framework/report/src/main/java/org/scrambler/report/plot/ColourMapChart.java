package org.scrambler.report.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a {@link ColourMap} into a chart. */
final class ColourMapChart {
  private ColourMapChart() {}

  static JFreeChart of(ColourMap map) {
    XYPlot area = new XYPlot();
    area.setDomainAxis(axis(map.x(), map.grid().columns()));
    area.setRangeAxis(axis(map.y(), map.grid().rows()));
    // Only a renderer's annotation can lie under the traces, and only one with data is asked.
    XYLineAndShapeRenderer ground = new XYLineAndShapeRenderer(false, false);
    ground.addAnnotation(new Pixels(map), Layer.BACKGROUND);
    DefaultXYDataset unseen = new DefaultXYDataset();
    unseen.addSeries(0, new double[][] {{0}, {0}});
    area.setDataset(0, unseen);
    area.setRenderer(0, ground);
    JFreeChart chart = PlotChart.withTraces(map.title(), area, map.traces());
    chart.addSubtitle(ColourBar.of(map.scale(), 6, 42));
    return chart;
  }

  /** Returns how far the cells reach along an axis. */
  static Range extent(List<Double> centres) {
    int last = centres.size() - 1;
    double first = centres.get(0);
    double end = centres.get(last);
    return last == 0
        ? new Range(first - 0.5, first + 0.5)
        : new Range(first - (centres.get(1) - first) / 2, end + (end - centres.get(last - 1)) / 2);
  }

  private static RoundAxis axis(Plot.Axis axis, List<Double> centres) {
    Range range = extent(centres);
    boolean whole = centres.stream().allMatch(centre -> centre == Math.rint(centre));
    return new RoundAxis(axis, range.getLowerBound(), range.getUpperBound(), whole);
  }

  /** Draws the cells as one image, so that an SVG of a million cells is as small as one of ten. */
  private static final class Pixels extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    private final transient ColourMap map;

    Pixels(ColourMap map) {
      this.map = map;
    }

    @Override
    public void draw(
        Graphics2D graphics,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis x,
        ValueAxis y,
        int renderer,
        PlotRenderingInfo info) {
      int[] columns = nearest(map.grid().columns(), area.getWidth());
      int[] rows = nearest(map.grid().rows(), area.getHeight());
      BufferedImage image =
          new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
      int[] line = new int[columns.length];
      for (int j = 0; j < rows.length; j++) {
        if (j == 0 || rows[j] != rows[j - 1]) {
          paint(line, columns, rows[j]);
        }
        image.setRGB(0, rows.length - 1 - j, line.length, 1, line, 0, line.length);
      }
      AffineTransform place = AffineTransform.getTranslateInstance(area.getX(), area.getY());
      place.scale(area.getWidth() / columns.length, area.getHeight() / rows.length);
      graphics.drawImage(image, place, null);
    }

    private void paint(int[] line, int[] columns, int row) {
      for (int i = 0; i < line.length; i++) {
        line[i] =
            i > 0 && columns[i] == columns[i - 1]
                ? line[i - 1]
                : Palette.on(map.scale(), map.grid().values().at(columns[i], row));
      }
    }

    /** Returns, for each pixel along that many points, the index of the nearest centre. */
    private static int[] nearest(List<Double> centres, double points) {
      int pixels = Math.max(1, (int) Math.round(points * Canvas.PIXELS_PER_POINT));
      Range range = extent(centres);
      List<Double> borders =
          IntStream.range(1, centres.size())
              .mapToObj(n -> (centres.get(n - 1) + centres.get(n)) / 2)
              .toList();
      return IntStream.range(0, pixels)
          .map(
              pixel ->
                  Collections.binarySearch(
                      borders, range.getLowerBound() + range.getLength() * (pixel + 0.5) / pixels))
          .map(found -> found < 0 ? -found - 1 : found)
          .toArray();
    }
  }
}
