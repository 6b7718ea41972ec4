package org.scrambler.averaged.mps.evolution;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.scrambler.averaged.mps.state.Metric;

/**
 * What determines a {@link TruncatedRun}.
 *
 * @param metric in which bonds are cut
 * @param cutoff the share of a bond's connected block that may be dropped
 * @param maxBond the most connected channels on a bond
 * @param nudge the share of its uncertainty by which each weight of the gate is made larger. Runs
 *     with opposite nudges differ by what that uncertainty does
 */
public record Accuracy(Metric metric, double cutoff, int maxBond, double nudge) {
  public void save(DataOutput out) throws IOException {
    out.writeDouble(metric.width());
    out.writeInt(metric.liftDepth());
    out.writeBoolean(metric.diagonal());
    out.writeDouble(cutoff);
    out.writeInt(maxBond);
    out.writeDouble(nudge);
  }

  public static Accuracy load(DataInput in) throws IOException {
    Metric metric = new Metric(in.readDouble(), in.readInt(), in.readBoolean());
    return new Accuracy(metric, in.readDouble(), in.readInt(), in.readDouble());
  }
}
