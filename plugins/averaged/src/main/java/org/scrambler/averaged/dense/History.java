package org.scrambler.averaged.dense;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;

/** The readings of a run so far, as [time][bra], and the points that follow from them. */
final class History {
  private final List<List<Reading>> readings = new ArrayList<>();

  /** Returns the number of times that have been read. */
  int size() {
    return readings.size();
  }

  void add(List<Reading> now) {
    readings.add(now);
  }

  /**
   * Returns the points at those times.
   *
   * @param lateNorm the late-time value of the normalization, if the second bra is one
   */
  List<Point> points(ReplicaModel model, int[] times, double tolerance, Optional<Scaled> lateNorm) {
    Rounding rounding = new Rounding(model);
    Rounding normRounding = new Rounding(model);
    List<Point> points = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      int gates = n == 0 ? 0 : model.schedule().layer(n - 1).bonds().size();
      Scaled deviation = readings.get(n).get(0).deviation();
      Scaled error = rounding.after(gates, readings.get(n).get(0));
      Scaled value = model.lateTimeValue().plus(deviation);
      Map<String, Scaled> columns = new HashMap<>();
      if (lateNorm.isPresent()) {
        Reading reading = readings.get(n).get(1);
        Scaled norm = lateNorm.get().plus(reading.deviation());
        if (meets(normRounding.after(gates, reading), tolerance, norm) && norm.signum() != 0) {
          columns.put(Point.NORMALIZED, value.dividedBy(norm));
        }
      }
      points.add(
          new Point(
              times[n], value, deviation, error, meets(error, tolerance, deviation), columns));
    }
    return points;
  }

  private static boolean meets(Scaled error, double tolerance, Scaled number) {
    return error.compareTo(number.abs().times(tolerance)) <= 0;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(readings.size());
    for (List<Reading> now : readings) {
      for (Reading reading : now) {
        for (Scaled number : List.of(reading.deviation(), reading.terms(), reading.apart())) {
          out.writeDouble(number.mantissa());
          out.writeLong(number.exponent());
        }
      }
    }
  }

  static History load(DataInput in, int bras) throws IOException {
    History history = new History();
    for (int left = in.readInt(); left > 0; left--) {
      List<Reading> now = new ArrayList<>();
      while (now.size() < bras) {
        now.add(new Reading(scaled(in), scaled(in), scaled(in)));
      }
      history.add(now);
    }
    return history;
  }

  private static Scaled scaled(DataInput in) throws IOException {
    return new Scaled(in.readDouble(), in.readLong());
  }
}
