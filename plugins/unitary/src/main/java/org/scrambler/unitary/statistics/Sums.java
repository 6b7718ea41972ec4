package org.scrambler.unitary.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;

/** The moments of each of the readings of one time. */
public record Sums(List<Moments> moments) {
  /** Those of no sample. */
  public static final Sums NONE = new Sums(List.of());

  /** Returns the sums of one sample. */
  public static Sums of(List<Reading> readings) {
    return new Sums(readings.stream().map(Moments::of).toList());
  }

  /** Returns the number of samples. */
  public int count() {
    return moments.isEmpty() ? 0 : moments.get(0).count();
  }

  /** Returns the sums of these samples and of some more. */
  public Sums plus(Sums more) {
    if (moments.isEmpty()) {
      return more;
    }
    return new Sums(
        IntStream.range(0, moments.size())
            .mapToObj(n -> moments.get(n).plus(more.moments.get(n)))
            .toList());
  }

  /** Returns these as a point of a task's outcome, which only {@link #ofPoint} reads. */
  public Point asPoint(int time) {
    Map<String, Scaled> columns = new HashMap<>();
    for (int n = 0; n < moments.size(); n++) {
      double[] parts = moments.get(n).parts();
      for (int part = 0; part < parts.length; part++) {
        columns.put(column(n, part), Scaled.of(parts[part]));
      }
    }
    Reading mean = moments.get(0).mean();
    Scaled value = Scaled.of(mean.value());
    return new Point(time, value, value, Scaled.of(mean.rounding()), false, columns);
  }

  /** Reads what {@link #asPoint} made. */
  public static Sums ofPoint(Point point) {
    List<Moments> moments = new ArrayList<>();
    double[] parts = new double[Moments.NAMES.size()];
    while (point.columns().containsKey(column(moments.size(), 0))) {
      for (int part = 0; part < parts.length; part++) {
        String name = column(moments.size(), part);
        parts[part] = Objects.requireNonNull(point.columns().get(name), name).doubleValue();
      }
      moments.add(Moments.ofParts(parts));
    }
    return new Sums(List.copyOf(moments));
  }

  private static String column(int reading, int part) {
    return reading == 0 ? Moments.NAMES.get(part) : Moments.NAMES.get(part) + " " + reading;
  }

  /** Writes all numbers. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(moments.size());
    for (Moments one : moments) {
      one.write(out);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Sums read(DataInput in) throws IOException {
    List<Moments> moments = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      moments.add(Moments.read(in));
    }
    return new Sums(List.copyOf(moments));
  }
}
