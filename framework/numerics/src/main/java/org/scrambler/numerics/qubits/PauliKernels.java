package org.scrambler.numerics.qubits;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops of a {@link PauliVector}. Each is small on purpose: in one loop for a whole gate,
 * the JIT of Java 17 puts some vectors on the heap.
 */
final class PauliKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private PauliKernels() {}

  /** Applies the 3 × 3 matrix from m[k] on to one digit's letters, for each letter of another. */
  static void mix(
      double[] c,
      double[] m,
      int k,
      int[] letters,
      int[] others,
      int base,
      int[] offsets,
      int from,
      int to) {
    var m0 = DoubleVector.broadcast(S, m[k + 0]);
    var m1 = DoubleVector.broadcast(S, m[k + 1]);
    var m2 = DoubleVector.broadcast(S, m[k + 2]);
    var m3 = DoubleVector.broadcast(S, m[k + 3]);
    var m4 = DoubleVector.broadcast(S, m[k + 4]);
    var m5 = DoubleVector.broadcast(S, m[k + 5]);
    var m6 = DoubleVector.broadcast(S, m[k + 6]);
    var m7 = DoubleVector.broadcast(S, m[k + 7]);
    var m8 = DoubleVector.broadcast(S, m[k + 8]);
    int toX = letters[0];
    int toY = letters[1];
    int toZ = letters[2];
    int other1 = others[0];
    int other2 = others[1];
    for (int n = from; n < to; n++) {
      int at = base + offsets[n];
      int i = at;
      var x = DoubleVector.fromArray(S, c, i + toX);
      var y = DoubleVector.fromArray(S, c, i + toY);
      var z = DoubleVector.fromArray(S, c, i + toZ);
      z.fma(m2, y.fma(m1, x.mul(m0))).intoArray(c, i + toX);
      z.fma(m5, y.fma(m4, x.mul(m3))).intoArray(c, i + toY);
      z.fma(m8, y.fma(m7, x.mul(m6))).intoArray(c, i + toZ);
      i = at + other1;
      x = DoubleVector.fromArray(S, c, i + toX);
      y = DoubleVector.fromArray(S, c, i + toY);
      z = DoubleVector.fromArray(S, c, i + toZ);
      z.fma(m2, y.fma(m1, x.mul(m0))).intoArray(c, i + toX);
      z.fma(m5, y.fma(m4, x.mul(m3))).intoArray(c, i + toY);
      z.fma(m8, y.fma(m7, x.mul(m6))).intoArray(c, i + toZ);
      i = at + other2;
      x = DoubleVector.fromArray(S, c, i + toX);
      y = DoubleVector.fromArray(S, c, i + toY);
      z = DoubleVector.fromArray(S, c, i + toZ);
      z.fma(m2, y.fma(m1, x.mul(m0))).intoArray(c, i + toX);
      z.fma(m5, y.fma(m4, x.mul(m3))).intoArray(c, i + toY);
      z.fma(m8, y.fma(m7, x.mul(m6))).intoArray(c, i + toZ);
      i = at + other1 + other2;
      x = DoubleVector.fromArray(S, c, i + toX);
      y = DoubleVector.fromArray(S, c, i + toY);
      z = DoubleVector.fromArray(S, c, i + toZ);
      z.fma(m2, y.fma(m1, x.mul(m0))).intoArray(c, i + toX);
      z.fma(m5, y.fma(m4, x.mul(m3))).intoArray(c, i + toY);
      z.fma(m8, y.fma(m7, x.mul(m6))).intoArray(c, i + toZ);
    }
  }

  /** Makes the two turns from m[k] on; see {@link PauliOperation}. */
  static void turn(
      double[] c,
      double[] m,
      int k,
      int pi,
      int qr,
      int ip,
      int rq,
      int[] offsets,
      int from,
      int to) {
    var m0 = DoubleVector.broadcast(S, m[k + 0]);
    var m1 = DoubleVector.broadcast(S, m[k + 1]);
    var m2 = DoubleVector.broadcast(S, m[k + 2]);
    var m3 = DoubleVector.broadcast(S, m[k + 3]);
    var m4 = DoubleVector.broadcast(S, m[k + 4]);
    var m5 = DoubleVector.broadcast(S, m[k + 5]);
    for (int n = from; n < to; n++) {
      int at = offsets[n];
      var x0 = DoubleVector.fromArray(S, c, at + pi);
      var x1 = DoubleVector.fromArray(S, c, at + qr);
      var x2 = DoubleVector.fromArray(S, c, at + ip);
      var x3 = DoubleVector.fromArray(S, c, at + rq);
      var u = x0.add(x2);
      var v = x1.add(x3);
      var sum0 = v.fma(m2, u.mul(m0));
      var sum1 = u.fma(m1, v.mul(m0));
      u = x0.sub(x2);
      v = x1.sub(x3);
      var gap0 = v.fma(m5, u.mul(m3));
      var gap1 = u.fma(m4, v.mul(m3));
      sum0.add(gap0).intoArray(c, at + pi);
      sum1.add(gap1).intoArray(c, at + qr);
      sum0.sub(gap0).intoArray(c, at + ip);
      sum1.sub(gap1).intoArray(c, at + rq);
    }
  }

  /** Returns the three sums of {@link PauliVector#weights} over the strings at base + offset. */
  static double[] weights(double[] c, double[] n, int toX, int toY, int base, int[] offsets) {
    var nx = DoubleVector.broadcast(S, n[0]);
    var ny = DoubleVector.broadcast(S, n[1]);
    var nz = DoubleVector.broadcast(S, n[2]);
    var empty = DoubleVector.zero(S);
    var along = empty;
    var occupied = empty;
    for (int offset : offsets) {
      int at = base + offset;
      var i = DoubleVector.fromArray(S, c, at);
      var x = DoubleVector.fromArray(S, c, at + toX);
      var y = DoubleVector.fromArray(S, c, at + toY);
      var z = DoubleVector.fromArray(S, c, at + toX + toY);
      var component = z.fma(nz, y.fma(ny, x.mul(nx)));
      empty = i.fma(i, empty);
      along = component.fma(component, along);
      occupied = occupied.add(z.fma(z, y.fma(y, x.mul(x))));
    }
    double[] lanes = new double[3 * S.length()];
    empty.intoArray(lanes, 0);
    along.intoArray(lanes, S.length());
    occupied.intoArray(lanes, 2 * S.length());
    double[] sums = new double[3];
    for (int lane = 0; lane < lanes.length; lane++) {
      sums[lane / S.length()] += lanes[lane];
    }
    return sums;
  }
}
