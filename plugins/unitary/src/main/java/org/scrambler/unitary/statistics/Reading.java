package org.scrambler.unitary.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What one sample gives at one time.
 *
 * @param value of the observable
 * @param rounding an estimate, from above, of what rounding has done to the value
 * @param stateNoise the known standard deviation over random states; 0 if none was used
 * @param norm what noise has left of Tr V(t)² / 2^L, to the power that the value holds it in; 1
 *     where that is not computed
 */
public record Reading(double value, double rounding, double stateNoise, double norm) {
  /** Returns a reading that needed no random state. */
  public static Reading exact(double value, double rounding) {
    return new Reading(value, rounding, 0, 1);
  }

  /** Writes the four numbers. */
  public void write(DataOutput out) throws IOException {
    out.writeDouble(value);
    out.writeDouble(rounding);
    out.writeDouble(stateNoise);
    out.writeDouble(norm);
  }

  /** Reads what {@link #write} wrote. */
  public static Reading read(DataInput in) throws IOException {
    return new Reading(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }
}
