package org.scrambler.averaged.mps.evolution;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What some gates took.
 *
 * @param forced the largest share of a connected block that was dropped because its bond was full
 * @param bond the most connected channels on a bond
 * @param work the floating-point operations: a measure of time that is the same on every machine
 */
public record TruncationCost(double forced, int bond, double work) {
  static final TruncationCost NOTHING = new TruncationCost(0, 0, 0);

  TruncationCost plus(TruncationCost other) {
    return new TruncationCost(
        Math.max(forced, other.forced), Math.max(bond, other.bond), work + other.work);
  }

  void save(DataOutput out) throws IOException {
    out.writeDouble(forced);
    out.writeInt(bond);
    out.writeDouble(work);
  }

  static TruncationCost load(DataInput in) throws IOException {
    return new TruncationCost(in.readDouble(), in.readInt(), in.readDouble());
  }
}
