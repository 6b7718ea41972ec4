package org.scrambler.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An observable with its probe on every site in turn.
 *
 * @param rows one for each time that has a result, from 0
 */
public record Profile(List<Row> rows) {
  /** Copies the rows, and requires them to be equally long. */
  public Profile {
    rows = List.copyOf(rows);
    if (rows.stream().mapToInt(Row::sites).distinct().count() != 1) {
      throw new IllegalArgumentException("a profile needs one row at least, all of one length");
    }
  }

  /** Returns the number of sites. */
  public int sites() {
    return rows.get(0).sites();
  }

  /** The values at one time. */
  public static final class Row {
    private final int time;
    private final double[] values;
    private final double[] errors;
    private final double[] normalized;

    /** Copies the values and their absolute errors, both by site. */
    public Row(int time, double[] values, double[] errors) {
      this(time, values, errors, new double[0]);
    }

    /**
     * Copies also the noisy values over their normalization: NaN where that is not known well
     * enough, and none at all if the observable has no normalization.
     */
    public Row(int time, double[] values, double[] errors, double[] normalized) {
      if (errors.length != values.length
          || (normalized.length != 0 && normalized.length != values.length)) {
        throw new IllegalArgumentException("a profile's columns differ in length at t = " + time);
      }
      this.time = time;
      this.values = values.clone();
      this.errors = errors.clone();
      this.normalized = normalized.clone();
    }

    /** Returns the time. */
    public int time() {
      return time;
    }

    /** Returns the number of sites. */
    public int sites() {
      return values.length;
    }

    /** Returns the value with the probe on that site. */
    public double value(int site) {
      return values[site];
    }

    /** Returns an estimate of that value's absolute error. */
    public double error(int site) {
      return errors[site];
    }

    /** Returns whether the values have a normalization. */
    public boolean isNormalized() {
      return normalized.length > 0;
    }

    /** Returns the value over its normalization, or NaN if there is none. */
    public double normalized(int site) {
      return isNormalized() ? normalized[site] : Double.NaN;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row row
          && time == row.time
          && Arrays.equals(values, row.values)
          && Arrays.equals(errors, row.errors)
          && Arrays.equals(normalized, row.normalized);
    }

    @Override
    public int hashCode() {
      return Objects.hash(time, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
      return "t = " + time + ": " + Arrays.toString(values) + " +- " + Arrays.toString(errors);
    }
  }
}
