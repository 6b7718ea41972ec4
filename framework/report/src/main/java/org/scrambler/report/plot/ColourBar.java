package org.scrambler.report.plot;

import java.awt.Color;
import java.awt.Paint;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** The strip beside a map that says what its colours mean. */
record ColourBar(ColourMap.Scale scale) implements PaintScale {
  /** Returns the strip, with that many points of room above and below it. */
  static PaintScaleLegend of(ColourMap.Scale scale, int above, int below) {
    RoundAxis axis =
        new RoundAxis(Plot.Axis.linear(scale.label()), scale.low(), scale.high(), false);
    axis.setLabelFont(Look.SMALL);
    PaintScaleLegend bar = new PaintScaleLegend(new ColourBar(scale), axis);
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(Palette.SHADES);
    bar.setStripWidth(14);
    bar.setMargin(above, 0, below, 4);
    return bar;
  }

  @Override
  public double getLowerBound() {
    return scale.low();
  }

  @Override
  public double getUpperBound() {
    return scale.high();
  }

  @Override
  public Paint getPaint(double value) {
    return new Color(Palette.on(scale, value));
  }
}
