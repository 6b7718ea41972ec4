package org.scrambler.averaged.mps.evolution;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.scrambler.api.Scaled;

/**
 * What a run found after some number of layers.
 *
 * @param deviation the overlap, stationary parts aside
 * @param normalization the same with the normalizing bra; or zero
 * @param peak in a diagonal metric, about the deviation at the site where it is largest; or zero
 * @param cost of the run up to here
 */
public record RunPoint(
    Overlap.Sum deviation, Overlap.Sum normalization, Scaled peak, TruncationCost cost) {
  void save(DataOutput out) throws IOException {
    for (Scaled number :
        List.of(
            deviation.value(),
            deviation.size(),
            normalization.value(),
            normalization.size(),
            peak)) {
      out.writeDouble(number.mantissa());
      out.writeLong(number.exponent());
    }
    cost.save(out);
  }

  static RunPoint load(DataInput in) throws IOException {
    return new RunPoint(sum(in), sum(in), number(in), TruncationCost.load(in));
  }

  private static Overlap.Sum sum(DataInput in) throws IOException {
    return new Overlap.Sum(number(in), number(in));
  }

  private static Scaled number(DataInput in) throws IOException {
    return new Scaled(in.readDouble(), in.readLong());
  }
}
