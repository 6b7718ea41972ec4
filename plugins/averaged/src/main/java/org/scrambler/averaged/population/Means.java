package org.scrambler.averaged.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Scaled;

/**
 * The means over some populations, and how those scatter. A row is a time; its columns are the norm
 * and then the OTOC at each probe, in a unit of the row's own, since noise takes them out of a
 * double's range.
 */
final class Means {
  static final int NORM = 0;

  private long strings;
  private final Scaled[] units;
  private final double[][] means;

  /** The sum over the strings of the squared distance of their population from the mean. */
  private final double[][] squares;

  private Means(long strings, Scaled[] units, double[][] means, double[][] squares) {
    this.strings = strings;
    this.units = units;
    this.means = means;
    this.squares = squares;
  }

  /** Returns those of one population, and keeps the arrays. */
  static Means of(long strings, Scaled[] units, double[][] values) {
    return new Means(strings, units, values, new double[units.length][values[0].length]);
  }

  static Means empty(int rows, int columns) {
    Scaled[] units = new Scaled[rows];
    Arrays.fill(units, Scaled.ZERO);
    return of(0, units, new double[rows][columns]);
  }

  /** Pools the other's populations with these, by the update of Chan, Golub and LeVeque. */
  void add(Means other) {
    double part = other.strings / (double) (strings + other.strings);
    for (int n = 0; n < units.length; n++) {
      Scaled unit = units[n].compareTo(other.units[n]) >= 0 ? units[n] : other.units[n];
      double mine = units[n].dividedBy(unit).doubleValue();
      double theirs = other.units[n].dividedBy(unit).doubleValue();
      for (int i = 0; i < means[n].length; i++) {
        double step = theirs * other.means[n][i] - mine * means[n][i];
        means[n][i] = mine * means[n][i] + part * step;
        squares[n][i] =
            mine * mine * squares[n][i]
                + theirs * theirs * other.squares[n][i]
                + step * step * part * strings;
      }
      units[n] = unit;
    }
    strings += other.strings;
  }

  long strings() {
    return strings;
  }

  Scaled unit(int row) {
    return units[row];
  }

  double mean(int row, int column) {
    return means[row][column];
  }

  /** Returns the variance of one population's value. */
  double variance(int row, int column) {
    return squares[row][column] / (strings - Population.STRINGS);
  }

  /** Returns this as a task's outcome: the units are its series, and the rest its profile. */
  Outcome stored() {
    List<Point> series =
        IntStream.range(0, units.length)
            .mapToObj(n -> new Point(n, units[n], Scaled.ZERO, Scaled.ZERO, false, Map.of()))
            .toList();
    return Outcome.of(series)
        .withProfile(
            new Profile(
                IntStream.range(0, units.length)
                    .mapToObj(n -> new Profile.Row(n, means[n], squares[n]))
                    .toList()));
  }

  /** Undoes {@link #stored}. */
  static Means from(Outcome stored, long strings) {
    Profile table = stored.profile().orElseThrow();
    Means all = empty(table.rows().size(), table.sites());
    all.strings = strings;
    for (Profile.Row row : table.rows()) {
      all.units[row.time()] = stored.series().get(row.time()).value();
      Arrays.setAll(all.means[row.time()], row::value);
      Arrays.setAll(all.squares[row.time()], row::error);
    }
    return all;
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(strings);
    for (int n = 0; n < units.length; n++) {
      out.writeDouble(units[n].mantissa());
      out.writeLong(units[n].exponent());
      for (int i = 0; i < means[n].length; i++) {
        out.writeDouble(means[n][i]);
        out.writeDouble(squares[n][i]);
      }
    }
  }

  static Means read(DataInput in, int rows, int columns) throws IOException {
    Means all = empty(rows, columns);
    all.strings = in.readLong();
    for (int n = 0; n < rows; n++) {
      all.units[n] = new Scaled(in.readDouble(), in.readLong());
      for (int i = 0; i < columns; i++) {
        all.means[n][i] = in.readDouble();
        all.squares[n][i] = in.readDouble();
      }
    }
    return all;
  }
}
