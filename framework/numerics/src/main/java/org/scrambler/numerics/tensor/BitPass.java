package org.scrambler.numerics.tensor;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.numerics.Parallel;

/**
 * A pass for sites of two states, which are the bits of an index. It copies nothing: a block is the
 * entries that differ in the pass's sites and the lowest others, and stays in the cache.
 */
final class BitPass implements CachePass {
  /** A block has 256 KiB, which a second-level cache holds. */
  private static final int BLOCK_BITS = 15;

  /** The lowest sites are in every block, so that it is made of runs that can be prefetched. */
  private static final int RUN_BITS = 9;

  private final PairMatrix matrix;
  private final List<Sweep.Pair> pairs;
  private final boolean vectors;
  private final int block;
  private final int[] outerBits;

  /** Returns whether one pass can hold those sites. */
  static boolean holds(BitSet inside) {
    return inside.stream().filter(site -> site >= RUN_BITS).count() <= BLOCK_BITS - RUN_BITS;
  }

  BitPass(PairMatrix matrix, int sites, BitSet inside, List<Sweep.Pair> pairs, boolean vectors) {
    this.matrix = matrix;
    this.pairs = List.copyOf(pairs);
    this.vectors = vectors;
    BitSet padded = (BitSet) inside.clone();
    while (padded.cardinality() < Math.min(sites, BLOCK_BITS)) {
      padded.set(padded.nextClearBit(0));
    }
    block = padded.stream().map(site -> 1 << site).sum();
    outerBits = IntStream.range(0, sites).filter(site -> !padded.get(site)).toArray();
  }

  @Override
  public void apply(double[] data, int threads) {
    Parallel.forEach(threads, 1 << outerBits.length, index -> toBlock(data, origin(index)));
  }

  private int origin(int index) {
    int origin = 0;
    for (int i = 0; i < outerBits.length; i++) {
      origin |= (index >> i & 1) << outerBits[i];
    }
    return origin;
  }

  private void toBlock(double[] data, int origin) {
    for (Sweep.Pair pair : pairs) {
      int first = 1 << pair.first();
      int second = 1 << pair.second();
      int free = block & ~first & ~second;
      if (vectors && VectorBits.fills(free)) {
        VectorBits.apply(matrix, data, origin, free, first, second);
      } else if (matrix.keepsEnds) {
        middleColumns(matrix.entries, data, origin, free, first, second);
      } else {
        allColumns(matrix.entries, data, origin, free, first, second);
      }
    }
  }

  /** The step (bits − free) & free counts through the subsets of the free bits. */
  private static void allColumns(
      double[][] matrix, double[] data, int origin, int free, int first, int second) {
    double[] p = matrix[0];
    double[] q = matrix[1];
    double[] r = matrix[2];
    double[] s = matrix[3];
    int bits = 0;
    do {
      int at = origin + bits;
      double a = data[at];
      double b = data[at + second];
      double c = data[at + first];
      double d = data[at + first + second];
      data[at] = a * p[0] + b * p[1] + c * p[2] + d * p[3];
      data[at + second] = a * q[0] + b * q[1] + c * q[2] + d * q[3];
      data[at + first] = a * r[0] + b * r[1] + c * r[2] + d * r[3];
      data[at + first + second] = a * s[0] + b * s[1] + c * s[2] + d * s[3];
      bits = (bits - free) & free;
    } while (bits != 0);
  }

  private static void middleColumns(
      double[][] matrix, double[] data, int origin, int free, int first, int second) {
    double p1 = matrix[0][1];
    double p2 = matrix[0][2];
    double q1 = matrix[1][1];
    double q2 = matrix[1][2];
    double r1 = matrix[2][1];
    double r2 = matrix[2][2];
    double s1 = matrix[3][1];
    double s2 = matrix[3][2];
    int bits = 0;
    do {
      int at = origin + bits;
      double b = data[at + second];
      double c = data[at + first];
      data[at] += b * p1 + c * p2;
      data[at + second] = b * q1 + c * q2;
      data[at + first] = b * r1 + c * r2;
      data[at + first + second] += b * s1 + c * s2;
      bits = (bits - free) & free;
    } while (bits != 0);
  }
}
