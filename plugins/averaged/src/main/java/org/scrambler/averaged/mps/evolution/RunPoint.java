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
 * @param cost of the run up to here
 */
public record RunPoint(Overlap.Sum deviation, Overlap.Sum normalization, Cost cost) {
  void save(DataOutput out) throws IOException {
    for (Overlap.Sum sum : List.of(deviation, normalization)) {
      for (Scaled number : List.of(sum.value(), sum.size())) {
        out.writeDouble(number.mantissa());
        out.writeLong(number.exponent());
      }
    }
    cost.save(out);
  }

  static RunPoint load(DataInput in) throws IOException {
    return new RunPoint(sum(in), sum(in), Cost.load(in));
  }

  private static Overlap.Sum sum(DataInput in) throws IOException {
    return new Overlap.Sum(
        new Scaled(in.readDouble(), in.readLong()), new Scaled(in.readDouble(), in.readLong()));
  }
}
