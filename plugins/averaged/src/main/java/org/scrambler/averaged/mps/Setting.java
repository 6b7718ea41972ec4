package org.scrambler.averaged.mps;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What determines a {@link Pass}.
 *
 * @param metric in which bonds are cut
 * @param cutoff the share of a bond's connected block that may be dropped
 * @param maxBond the most connected channels on a bond
 */
record Setting(Metric metric, double cutoff, int maxBond) {
  void save(DataOutput out) throws IOException {
    out.writeDouble(metric.width());
    out.writeInt(metric.span());
    out.writeDouble(cutoff);
    out.writeInt(maxBond);
  }

  static Setting load(DataInput in) throws IOException {
    Metric metric = new Metric(in.readDouble(), in.readInt());
    return new Setting(metric, in.readDouble(), in.readInt());
  }
}
