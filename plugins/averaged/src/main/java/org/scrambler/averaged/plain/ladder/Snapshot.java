package org.scrambler.averaged.plain.ladder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.scrambler.api.Scaled;

/**
 * What one run gives at one time.
 *
 * @param size the scale of what was cut from: the norms of the states, times the initial size
 * @param values in units of that size: the series' value or each site's, then any normalization
 * @param loss the largest share of a norm that a cut has taken so far
 * @param bond the most channels that a bond has had so far
 */
record Snapshot(Scaled size, double[] values, double loss, int bond) {
  void save(DataOutput out) throws IOException {
    out.writeDouble(size.mantissa());
    out.writeLong(size.exponent());
    for (double value : values) {
      out.writeDouble(value);
    }
    out.writeDouble(loss);
    out.writeInt(bond);
  }

  static Snapshot load(DataInput in, int columns) throws IOException {
    Scaled size = new Scaled(in.readDouble(), in.readLong());
    double[] values = new double[columns];
    for (int column = 0; column < columns; column++) {
      values[column] = in.readDouble();
    }
    return new Snapshot(size, values, in.readDouble(), in.readInt());
  }

  /** Returns a number in units of the size; a state that noise has wiped out has none. */
  static double share(Scaled number, Scaled size) {
    return size.signum() == 0 ? 0 : number.dividedBy(size).doubleValue();
  }
}
