package org.scrambler.averaged.dense;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.scrambler.api.Scaled;

/** The readings of a run so far, as [time][bra]. */
final class History {
  private final List<List<Reading>> readings = new ArrayList<>();

  /** Returns the number of times that have been read. */
  int size() {
    return readings.size();
  }

  void add(List<Reading> now) {
    readings.add(now);
  }

  /** Returns what one bra has given at each of the first times. */
  List<Reading> of(int bra, int times) {
    return readings.stream().limit(times).map(now -> now.get(bra)).toList();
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
