package org.scrambler.numerics.tensor;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link BitPass} on the CPU's preferred vectors, with the same sums in the same
 * order. They are written out, as helpers that take vectors would box them unless inlined.
 */
final class VectorBits {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANE_BITS = SPECIES.length() - 1;

  private VectorBits() {}

  /** Returns whether the bits that tell a vector's lanes apart are all free. */
  static boolean fills(int free) {
    return (free & LANE_BITS) == LANE_BITS;
  }

  static void apply(PairMatrix matrix, double[] data, int origin, int free, int first, int second) {
    if (matrix.keepsEnds) {
      middleColumns(matrix.entries, data, origin, free & ~LANE_BITS, first, second);
    } else {
      allColumns(matrix.entries, data, origin, free & ~LANE_BITS, first, second);
    }
  }

  private static void allColumns(
      double[][] matrix, double[] data, int origin, int free, int first, int second) {
    DoubleVector p0 = DoubleVector.broadcast(SPECIES, matrix[0][0]);
    DoubleVector p1 = DoubleVector.broadcast(SPECIES, matrix[0][1]);
    DoubleVector p2 = DoubleVector.broadcast(SPECIES, matrix[0][2]);
    DoubleVector p3 = DoubleVector.broadcast(SPECIES, matrix[0][3]);
    DoubleVector q0 = DoubleVector.broadcast(SPECIES, matrix[1][0]);
    DoubleVector q1 = DoubleVector.broadcast(SPECIES, matrix[1][1]);
    DoubleVector q2 = DoubleVector.broadcast(SPECIES, matrix[1][2]);
    DoubleVector q3 = DoubleVector.broadcast(SPECIES, matrix[1][3]);
    DoubleVector r0 = DoubleVector.broadcast(SPECIES, matrix[2][0]);
    DoubleVector r1 = DoubleVector.broadcast(SPECIES, matrix[2][1]);
    DoubleVector r2 = DoubleVector.broadcast(SPECIES, matrix[2][2]);
    DoubleVector r3 = DoubleVector.broadcast(SPECIES, matrix[2][3]);
    DoubleVector s0 = DoubleVector.broadcast(SPECIES, matrix[3][0]);
    DoubleVector s1 = DoubleVector.broadcast(SPECIES, matrix[3][1]);
    DoubleVector s2 = DoubleVector.broadcast(SPECIES, matrix[3][2]);
    DoubleVector s3 = DoubleVector.broadcast(SPECIES, matrix[3][3]);
    int bits = 0;
    do {
      int at = origin + bits;
      DoubleVector a = DoubleVector.fromArray(SPECIES, data, at);
      DoubleVector b = DoubleVector.fromArray(SPECIES, data, at + second);
      DoubleVector c = DoubleVector.fromArray(SPECIES, data, at + first);
      DoubleVector d = DoubleVector.fromArray(SPECIES, data, at + first + second);
      a.mul(p0).add(b.mul(p1)).add(c.mul(p2)).add(d.mul(p3)).intoArray(data, at);
      a.mul(q0).add(b.mul(q1)).add(c.mul(q2)).add(d.mul(q3)).intoArray(data, at + second);
      a.mul(r0).add(b.mul(r1)).add(c.mul(r2)).add(d.mul(r3)).intoArray(data, at + first);
      a.mul(s0).add(b.mul(s1)).add(c.mul(s2)).add(d.mul(s3)).intoArray(data, at + first + second);
      bits = (bits - free) & free;
    } while (bits != 0);
  }

  private static void middleColumns(
      double[][] matrix, double[] data, int origin, int free, int first, int second) {
    DoubleVector p1 = DoubleVector.broadcast(SPECIES, matrix[0][1]);
    DoubleVector p2 = DoubleVector.broadcast(SPECIES, matrix[0][2]);
    DoubleVector q1 = DoubleVector.broadcast(SPECIES, matrix[1][1]);
    DoubleVector q2 = DoubleVector.broadcast(SPECIES, matrix[1][2]);
    DoubleVector r1 = DoubleVector.broadcast(SPECIES, matrix[2][1]);
    DoubleVector r2 = DoubleVector.broadcast(SPECIES, matrix[2][2]);
    DoubleVector s1 = DoubleVector.broadcast(SPECIES, matrix[3][1]);
    DoubleVector s2 = DoubleVector.broadcast(SPECIES, matrix[3][2]);
    int bits = 0;
    do {
      int at = origin + bits;
      DoubleVector a = DoubleVector.fromArray(SPECIES, data, at);
      DoubleVector b = DoubleVector.fromArray(SPECIES, data, at + second);
      DoubleVector c = DoubleVector.fromArray(SPECIES, data, at + first);
      DoubleVector d = DoubleVector.fromArray(SPECIES, data, at + first + second);
      b.mul(p1).add(c.mul(p2)).add(a).intoArray(data, at);
      b.mul(q1).add(c.mul(q2)).intoArray(data, at + second);
      b.mul(r1).add(c.mul(r2)).intoArray(data, at + first);
      b.mul(s1).add(c.mul(s2)).add(d).intoArray(data, at + first + second);
      bits = (bits - free) & free;
    } while (bits != 0);
  }
}
