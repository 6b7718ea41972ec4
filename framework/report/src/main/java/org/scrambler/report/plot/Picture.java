package org.scrambler.report.plot;

/** What a plot shows. Describing one needs neither fonts nor a display. */
public sealed interface Picture permits Plot, HeatMap, ColourMap {
  /** Returns the line above the plot. */
  String title();
}
