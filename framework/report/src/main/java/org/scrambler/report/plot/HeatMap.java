package org.scrambler.report.plot;

import java.util.List;
import org.scrambler.api.Measurement;
import org.scrambler.api.Trajectory;

/**
 * A magnetization in space and time. Time runs down; +1 is red and −1 blue, and the rest clipped.
 *
 * @param title the line above
 * @param legend what the colour bar measures
 * @param trajectory the magnetization, at evenly spaced times
 * @param marks the operators, at the top or at the bottom
 */
public record HeatMap(
    String title, String legend, Trajectory trajectory, List<Measurement.Mark> marks)
    implements Picture {}
