package org.scrambler.averaged.plain.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.scrambler.api.Scaled;

/**
 * A matrix product state in canonical form: every site but the centre is an isometry, whose near
 * bond is the one towards the centre.
 */
public final class PlainMps {
  private final BlockTensor[] tensors;
  private int centre;
  private boolean isHeadingRight = true;
  private Scaled factor = Scaled.ONE;
  private double loss;
  private int bond = 1;

  /**
   * Makes a product state.
   *
   * @param labels of each state of a site, below {@code sectors}
   * @param vectors for each site; entries whose label is not that of the largest count as zero
   */
  PlainMps(int[] labels, int sectors, List<double[]> vectors) {
    tensors = new BlockTensor[vectors.size()];
    for (int site = 0, left = 0; site < tensors.length; site++) {
      double[] vector = vectors.get(site);
      int label = labels[largest(vector)];
      double length = Math.sqrt(BlockTensor.product(vector, 0, vector, 0, vector.length));
      BlockTensor tensor =
          new BlockTensor(labels, single(sectors, left), single(sectors, left ^ label));
      for (int s = 0; s < labels.length; s++) {
        if (labels[s] == label && length > 0) {
          tensor.blocks[left][tensor.column(left, s)] = vector[s] / length;
        }
      }
      tensors[site] = tensor;
      factor = factor.times(length);
      left ^= label;
    }
  }

  private PlainMps(PlainMps other) {
    tensors = other.tensors.clone();
    centre = other.centre;
    isHeadingRight = other.isHeadingRight;
    factor = other.factor;
    loss = other.loss;
    bond = other.bond;
  }

  private static int largest(double[] vector) {
    int best = 0;
    for (int s = 1; s < vector.length; s++) {
      best = Math.abs(vector[s]) > Math.abs(vector[best]) ? s : best;
    }
    return best;
  }

  private static int[] single(int sectors, int label) {
    int[] bond = new int[sectors];
    bond[label] = 1;
    return bond;
  }

  /** Returns a state that later gates on this one leave alone; the tensors are shared. */
  public PlainMps copy() {
    return new PlainMps(this);
  }

  /** Returns the norm. */
  public Scaled norm() {
    BlockTensor tensor = tensors[centre];
    double square = 0;
    for (int label = 0; label < tensor.near.length; label++) {
      double[] block = tensor.blocks[label];
      square += BlockTensor.product(block, 0, block, 0, tensor.near[label] * tensor.width(label));
    }
    return factor.times(Math.sqrt(square));
  }

  /** Returns the largest share of the norm that any cut so far has taken. */
  public double loss() {
    return loss;
  }

  /** Returns the most channels that any bond has had. */
  public int bond() {
    return bond;
  }

  int sites() {
    return tensors.length;
  }

  int centre() {
    return centre;
  }

  /** Returns the number that multiplies the product of the tensors. */
  Scaled factor() {
    return factor;
  }

  BlockTensor tensor(int site) {
    return tensors[site];
  }

  /** Returns whether the near bond of a site's tensor is the left one. */
  boolean isNearLeft(int site) {
    return site == centre ? isHeadingRight : site > centre;
  }

  /** Applies a gate, whose first site is {@code from}, and leaves the centre on its neighbour. */
  void apply(BlockGate gate, int from, int to, BondCutter cutter) {
    while (centre != from) {
      int next = centre + Integer.signum(from - centre);
      adopt(cutter.pass(headingFor(next), tensors[next]), next);
    }
    adopt(cutter.apply(gate, headingFor(to), tensors[to]), to);
  }

  private BlockTensor headingFor(int next) {
    boolean isRight = next > centre;
    BlockTensor tensor = isRight == isHeadingRight ? tensors[centre] : tensors[centre].turned();
    isHeadingRight = isRight;
    return tensor;
  }

  private void adopt(BondCutter.Cut cut, int next) {
    tensors[centre] = cut.behind();
    tensors[next] = cut.centre();
    centre = next;
    factor = new Scaled(factor.mantissa(), factor.exponent() + cut.exponent());
    loss = Math.max(loss, cut.loss());
    bond = Math.max(bond, BlockTensor.channels(cut.centre().near));
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(centre);
    out.writeBoolean(isHeadingRight);
    out.writeDouble(factor.mantissa());
    out.writeLong(factor.exponent());
    out.writeDouble(loss);
    out.writeInt(bond);
    for (BlockTensor tensor : tensors) {
      tensor.save(out);
    }
  }

  void load(DataInput in) throws IOException {
    centre = in.readInt();
    isHeadingRight = in.readBoolean();
    factor = new Scaled(in.readDouble(), in.readLong());
    loss = in.readDouble();
    bond = in.readInt();
    for (int site = 0; site < tensors.length; site++) {
      tensors[site] = tensors[site].load(in);
    }
  }
}
