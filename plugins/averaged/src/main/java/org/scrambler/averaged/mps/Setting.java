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
 * @param ketShare the share of the layers that the ket takes, if the bra can take the others
 */
record Setting(Metric metric, double cutoff, int maxBond, double ketShare) {
  void save(DataOutput out) throws IOException {
    out.writeDouble(metric.width());
    out.writeDouble(metric.lean());
    out.writeDouble(cutoff);
    out.writeInt(maxBond);
    out.writeDouble(ketShare);
  }

  static Setting load(DataInput in) throws IOException {
    Metric metric = new Metric(in.readDouble(), in.readDouble());
    return new Setting(metric, in.readDouble(), in.readInt(), in.readDouble());
  }
}
