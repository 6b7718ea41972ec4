package org.scrambler.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The result at one time.
 *
 * @param time in layers of a brickwork
 * @param value of the observable
 * @param deviation the value less its late-time value
 * @param error an estimate of the absolute error of the deviation
 * @param resolved whether the deviation can be trusted and fitted
 * @param columns further columns of the series, by name
 */
public record Point(
    int time,
    Scaled value,
    Scaled deviation,
    Scaled error,
    boolean resolved,
    Map<String, Scaled> columns) {
  /** The column for a finite circuit's own fluctuation. */
  public static final String FLOOR = "floor";

  /** The column for a noisy value over its normalization. */
  public static final String NORMALIZED = "normalized";

  /** Copies the columns, sorted by name. */
  public Point {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
  }
}
