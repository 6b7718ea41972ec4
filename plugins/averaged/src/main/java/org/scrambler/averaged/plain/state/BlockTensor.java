package org.scrambler.averaged.plain.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.scrambler.numerics.linear.Products;

/**
 * The tensor of one site, which never changes once it is filled. Each state of the site and each
 * channel of a bond has a label, a set of parities as bits, and an entry is zero unless its three
 * labels cancel. So there is one matrix for each label of the near bond. Its rows are that bond's
 * channels, and its columns the pairs (state, channel of the far bond).
 */
final class BlockTensor {
  /** The label of each state of the site. */
  final int[] labels;

  /** The number of channels with each label on the near bond. */
  final int[] near;

  /** The same on the far bond. */
  final int[] far;

  /** For each label, its matrix row by row. */
  final double[][] blocks;

  /** Makes a tensor of zeros. */
  BlockTensor(int[] labels, int[] near, int[] far) {
    this.labels = labels;
    this.near = near;
    this.far = far;
    blocks = new double[near.length][];
    for (int label = 0; label < near.length; label++) {
      blocks[label] = Products.allocate(near[label] * width(label));
    }
  }

  /** Returns the number of pairs (state, channel of that bond) that have the label. */
  static int pairs(int[] labels, int[] bond, int label) {
    return column(labels, bond, label, labels.length);
  }

  /** Returns how many of those pairs come before that state's. */
  static int column(int[] labels, int[] bond, int label, int state) {
    int before = 0;
    for (int s = 0; s < state; s++) {
      before += bond[label ^ labels[s]];
    }
    return before;
  }

  /** Returns the number of channels of a bond. */
  static int channels(int[] bond) {
    int sum = 0;
    for (int count : bond) {
      sum += count;
    }
    return sum;
  }

  /** Returns the number of columns of a label's matrix. */
  int width(int label) {
    return pairs(labels, far, label);
  }

  /** Returns the first of a state's columns in a label's matrix. */
  int column(int label, int state) {
    return column(labels, far, label, state);
  }

  /** Returns the same tensor with the far bond as the near one. */
  BlockTensor turned() {
    BlockTensor turned = new BlockTensor(labels, far, near);
    for (int a = 0; a < near.length; a++) {
      int width = width(a);
      for (int s = 0; s < labels.length; s++) {
        int b = a ^ labels[s];
        int from = column(a, s);
        int to = turned.column(b, s);
        int turnedWidth = turned.width(b);
        for (int i = 0; i < near[a]; i++) {
          for (int j = 0; j < far[b]; j++) {
            turned.blocks[b][to + j * turnedWidth + i] = blocks[a][from + i * width + j];
          }
        }
      }
    }
    return turned;
  }

  /**
   * Contracts the site with a covector and one bond with a vector, and returns the vector that is
   * left on the other bond. Channels are in the order of their labels.
   */
  double[] absorb(double[] vector, double[] covector, boolean isOnNearBond) {
    int[] farStart = new int[far.length + 1];
    for (int b = 0; b < far.length; b++) {
      farStart[b + 1] = farStart[b] + far[b];
    }
    double[] result = new double[isOnNearBond ? farStart[far.length] : channels(near)];
    int row = 0;
    for (int a = 0; a < near.length; a++) {
      double[] block = blocks[a];
      for (int i = 0, at = 0; i < near[a]; i++, row++) {
        for (int s = 0; s < labels.length; s++) {
          int b = a ^ labels[s];
          if (covector[s] != 0 && isOnNearBond) {
            add(covector[s] * vector[row], block, at, result, farStart[b], far[b]);
          } else if (covector[s] != 0) {
            result[row] += covector[s] * product(block, at, vector, farStart[b], far[b]);
          }
          at += far[b];
        }
      }
    }
    return result;
  }

  /** Adds a multiple of a stretch of x to one of y. */
  static void add(double factor, double[] x, int xStart, double[] y, int yStart, int length) {
    for (int j = 0; j < length; j++) {
      y[yStart + j] += factor * x[xStart + j];
    }
  }

  /** Returns the inner product of two stretches. */
  static double product(double[] x, int xStart, double[] y, int yStart, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += x[xStart + j] * y[yStart + j];
    }
    return sum;
  }

  void save(DataOutput out) throws IOException {
    for (int label = 0; label < near.length; label++) {
      out.writeInt(near[label]);
      out.writeInt(far[label]);
    }
    for (int label = 0; label < near.length; label++) {
      int entries = near[label] * width(label);
      for (int i = 0; i < entries; i++) {
        out.writeDouble(blocks[label][i]);
      }
    }
  }

  /** Reads a tensor with the same site as this one. */
  BlockTensor load(DataInput in) throws IOException {
    int[] newNear = new int[near.length];
    int[] newFar = new int[near.length];
    for (int label = 0; label < near.length; label++) {
      newNear[label] = in.readInt();
      newFar[label] = in.readInt();
    }
    if (Arrays.stream(newNear).anyMatch(n -> n < 0) || Arrays.stream(newFar).anyMatch(n -> n < 0)) {
      throw new IOException("a bond has a negative number of channels");
    }
    BlockTensor tensor = new BlockTensor(labels, newNear, newFar);
    for (int label = 0; label < near.length; label++) {
      int entries = newNear[label] * tensor.width(label);
      for (int i = 0; i < entries; i++) {
        tensor.blocks[label][i] = in.readDouble();
      }
    }
    return tensor;
  }
}
