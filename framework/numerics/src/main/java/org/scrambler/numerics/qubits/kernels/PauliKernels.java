package org.scrambler.numerics.qubits.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops of a {@code PauliVector}. A gate is written out in one loop, so that each number
 * is loaded and stored once; a helper that the JIT did not inline would put its vectors on the
 * heap.
 */
public final class PauliKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private PauliKernels() {}

  /** Applies a gate with the numbers m of a {@code PauliOperation} at each base + offset. */
  public static void gate(double[] c, double[] m, int[] strides, int base, int[] offsets) {
    int x1 = strides[0];
    int y1 = strides[1];
    int z1 = x1 + y1;
    int x2 = strides[2];
    int y2 = strides[3];
    int z2 = x2 + y2;
    for (int offset : offsets) {
      int at = base + offset;
      var m0 = DoubleVector.broadcast(S, m[0]);
      var m1 = DoubleVector.broadcast(S, m[1]);
      var m2 = DoubleVector.broadcast(S, m[2]);
      var m3 = DoubleVector.broadcast(S, m[3]);
      var m4 = DoubleVector.broadcast(S, m[4]);
      var m5 = DoubleVector.broadcast(S, m[5]);
      var m6 = DoubleVector.broadcast(S, m[6]);
      var m7 = DoubleVector.broadcast(S, m[7]);
      var m8 = DoubleVector.broadcast(S, m[8]);
      var x = DoubleVector.fromArray(S, c, at + x1);
      var y = DoubleVector.fromArray(S, c, at + y1);
      var z = DoubleVector.fromArray(S, c, at + z1);
      var xi = z.fma(m2, y.fma(m1, x.mul(m0)));
      var yi = z.fma(m5, y.fma(m4, x.mul(m3)));
      var zi = z.fma(m8, y.fma(m7, x.mul(m6)));
      x = DoubleVector.fromArray(S, c, at + x1 + x2);
      y = DoubleVector.fromArray(S, c, at + y1 + x2);
      z = DoubleVector.fromArray(S, c, at + z1 + x2);
      var xx = z.fma(m2, y.fma(m1, x.mul(m0)));
      var yx = z.fma(m5, y.fma(m4, x.mul(m3)));
      var zx = z.fma(m8, y.fma(m7, x.mul(m6)));
      x = DoubleVector.fromArray(S, c, at + x1 + y2);
      y = DoubleVector.fromArray(S, c, at + y1 + y2);
      z = DoubleVector.fromArray(S, c, at + z1 + y2);
      var xy = z.fma(m2, y.fma(m1, x.mul(m0)));
      var yy = z.fma(m5, y.fma(m4, x.mul(m3)));
      var zy = z.fma(m8, y.fma(m7, x.mul(m6)));
      x = DoubleVector.fromArray(S, c, at + x1 + z2);
      y = DoubleVector.fromArray(S, c, at + y1 + z2);
      z = DoubleVector.fromArray(S, c, at + z1 + z2);
      var xz = z.fma(m2, y.fma(m1, x.mul(m0)));
      var yz = z.fma(m5, y.fma(m4, x.mul(m3)));
      var zz = z.fma(m8, y.fma(m7, x.mul(m6)));

      m0 = DoubleVector.broadcast(S, m[9]);
      m1 = DoubleVector.broadcast(S, m[10]);
      m2 = DoubleVector.broadcast(S, m[11]);
      m3 = DoubleVector.broadcast(S, m[12]);
      m4 = DoubleVector.broadcast(S, m[13]);
      m5 = DoubleVector.broadcast(S, m[14]);
      m6 = DoubleVector.broadcast(S, m[15]);
      m7 = DoubleVector.broadcast(S, m[16]);
      m8 = DoubleVector.broadcast(S, m[17]);
      x = DoubleVector.fromArray(S, c, at + x2);
      y = DoubleVector.fromArray(S, c, at + y2);
      z = DoubleVector.fromArray(S, c, at + z2);
      var ix = z.fma(m2, y.fma(m1, x.mul(m0)));
      var iy = z.fma(m5, y.fma(m4, x.mul(m3)));
      var iz = z.fma(m8, y.fma(m7, x.mul(m6)));
      xz.fma(m2, xy.fma(m1, xx.mul(m0))).intoArray(c, at + x1 + x2);
      x = xz.fma(m5, xy.fma(m4, xx.mul(m3)));
      xz = xz.fma(m8, xy.fma(m7, xx.mul(m6)));
      xy = x;
      yz.fma(m5, yy.fma(m4, yx.mul(m3))).intoArray(c, at + y1 + y2);
      x = yz.fma(m2, yy.fma(m1, yx.mul(m0)));
      yz = yz.fma(m8, yy.fma(m7, yx.mul(m6)));
      yx = x;
      zz.fma(m8, zy.fma(m7, zx.mul(m6))).intoArray(c, at + z1 + z2);
      x = zz.fma(m2, zy.fma(m1, zx.mul(m0)));
      zy = zz.fma(m5, zy.fma(m4, zx.mul(m3)));
      zx = x;

      m0 = DoubleVector.broadcast(S, m[18]);
      m1 = DoubleVector.broadcast(S, m[19]);
      m2 = DoubleVector.broadcast(S, m[20]);
      m3 = DoubleVector.broadcast(S, m[21]);
      m4 = DoubleVector.broadcast(S, m[22]);
      m5 = DoubleVector.broadcast(S, m[23]);
      x = xi.add(ix);
      y = yz.add(zy);
      var sum0 = y.fma(m2, x.mul(m0));
      var sum1 = x.fma(m1, y.mul(m0));
      x = xi.sub(ix);
      y = yz.sub(zy);
      var gap0 = y.fma(m5, x.mul(m3));
      var gap1 = x.fma(m4, y.mul(m3));
      sum0.add(gap0).intoArray(c, at + x1);
      sum1.add(gap1).intoArray(c, at + y1 + z2);
      sum0.sub(gap0).intoArray(c, at + x2);
      sum1.sub(gap1).intoArray(c, at + z1 + y2);

      m0 = DoubleVector.broadcast(S, m[24]);
      m1 = DoubleVector.broadcast(S, m[25]);
      m2 = DoubleVector.broadcast(S, m[26]);
      m3 = DoubleVector.broadcast(S, m[27]);
      m4 = DoubleVector.broadcast(S, m[28]);
      m5 = DoubleVector.broadcast(S, m[29]);
      x = yi.add(iy);
      y = zx.add(xz);
      sum0 = y.fma(m2, x.mul(m0));
      sum1 = x.fma(m1, y.mul(m0));
      x = yi.sub(iy);
      y = zx.sub(xz);
      gap0 = y.fma(m5, x.mul(m3));
      gap1 = x.fma(m4, y.mul(m3));
      sum0.add(gap0).intoArray(c, at + y1);
      sum1.add(gap1).intoArray(c, at + z1 + x2);
      sum0.sub(gap0).intoArray(c, at + y2);
      sum1.sub(gap1).intoArray(c, at + x1 + z2);

      m0 = DoubleVector.broadcast(S, m[30]);
      m1 = DoubleVector.broadcast(S, m[31]);
      m2 = DoubleVector.broadcast(S, m[32]);
      m3 = DoubleVector.broadcast(S, m[33]);
      m4 = DoubleVector.broadcast(S, m[34]);
      m5 = DoubleVector.broadcast(S, m[35]);
      x = zi.add(iz);
      y = xy.add(yx);
      sum0 = y.fma(m2, x.mul(m0));
      sum1 = x.fma(m1, y.mul(m0));
      x = zi.sub(iz);
      y = xy.sub(yx);
      gap0 = y.fma(m5, x.mul(m3));
      gap1 = x.fma(m4, y.mul(m3));
      sum0.add(gap0).intoArray(c, at + z1);
      sum1.add(gap1).intoArray(c, at + x1 + y2);
      sum0.sub(gap0).intoArray(c, at + z2);
      sum1.sub(gap1).intoArray(c, at + y1 + x2);
    }
  }

  /**
   * Returns the three sums of {@code PauliVector.Parts} over the strings at base + offset.
   *
   * @param m the axis, then the scales of the digit's X, Y and Z
   * @param scales those of the other digits, a vector for each offset; a shorter table repeats
   */
  public static double[] weights(
      double[] c, double[] m, double[] scales, int[] strides, int base, int[] offsets) {
    var nx = DoubleVector.broadcast(S, m[0]);
    var ny = DoubleVector.broadcast(S, m[1]);
    var nz = DoubleVector.broadcast(S, m[2]);
    var sx = DoubleVector.broadcast(S, m[3]);
    var sy = DoubleVector.broadcast(S, m[4]);
    var sz = DoubleVector.broadcast(S, m[5]);
    int toX = strides[0];
    int toY = strides[1];
    var empty = DoubleVector.zero(S);
    var along = empty;
    var occupied = empty;
    for (int n = 0; n < offsets.length; n++) {
      int at = base + offsets[n];
      var scale = DoubleVector.fromArray(S, scales, n * S.length() & scales.length - 1);
      var i = DoubleVector.fromArray(S, c, at).mul(scale);
      var x = DoubleVector.fromArray(S, c, at + toX).mul(scale.mul(sx));
      var y = DoubleVector.fromArray(S, c, at + toY).mul(scale.mul(sy));
      var z = DoubleVector.fromArray(S, c, at + toX + toY).mul(scale.mul(sz));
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
