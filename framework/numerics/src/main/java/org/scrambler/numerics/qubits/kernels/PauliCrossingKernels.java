package org.scrambler.numerics.qubits.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The SIMD loops of a dual-unitary gate on Pauli strings whose letters have scales. */
public final class PauliCrossingKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private PauliCrossingKernels() {}

  /**
   * Applies the gate at each base + offset. The strings on both digits come first, so that no more
   * than ten vectors are held at once. Each is stored with its letters swapped.
   *
   * @param m the slopes of Y into X, X into Y, Z into X and X into Z, for the first digit and then
   *     the second; then two shears each for (XI, YZ), (XZ, YI), (IX, ZY) and (ZX, IY)
   */
  public static void gate(double[] c, double[] m, int[] strides, int base, int[] offsets) {
    int x1 = strides[0];
    int y1 = strides[1];
    int z1 = x1 + y1;
    int x2 = strides[2];
    int y2 = strides[3];
    int z2 = x2 + y2;
    var m0 = DoubleVector.broadcast(S, m[0]);
    var m1 = DoubleVector.broadcast(S, m[1]);
    var m2 = DoubleVector.broadcast(S, m[2]);
    var m3 = DoubleVector.broadcast(S, m[3]);
    var m4 = DoubleVector.broadcast(S, m[4]);
    var m5 = DoubleVector.broadcast(S, m[5]);
    var m6 = DoubleVector.broadcast(S, m[6]);
    var m7 = DoubleVector.broadcast(S, m[7]);
    var m8 = DoubleVector.broadcast(S, m[8]);
    var m9 = DoubleVector.broadcast(S, m[9]);
    var m10 = DoubleVector.broadcast(S, m[10]);
    var m11 = DoubleVector.broadcast(S, m[11]);
    var m12 = DoubleVector.broadcast(S, m[12]);
    var m13 = DoubleVector.broadcast(S, m[13]);
    var m14 = DoubleVector.broadcast(S, m[14]);
    var m15 = DoubleVector.broadcast(S, m[15]);
    for (int offset : offsets) {
      int at = base + offset;
      var xx = DoubleVector.fromArray(S, c, at + x1 + x2);
      var yx = DoubleVector.fromArray(S, c, at + y1 + x2);
      var zx = DoubleVector.fromArray(S, c, at + z1 + x2);
      var kept = xx;
      xx = yx.fma(m0, xx);
      yx = kept.fma(m1, yx);
      kept = xx;
      xx = zx.fma(m2, xx);
      zx = kept.fma(m3, zx);
      var xy = DoubleVector.fromArray(S, c, at + x1 + y2);
      var yy = DoubleVector.fromArray(S, c, at + y1 + y2);
      var zy = DoubleVector.fromArray(S, c, at + z1 + y2);
      kept = xy;
      xy = yy.fma(m0, xy);
      yy = kept.fma(m1, yy);
      kept = xy;
      xy = zy.fma(m2, xy);
      zy = kept.fma(m3, zy);
      var xz = DoubleVector.fromArray(S, c, at + x1 + z2);
      var yz = DoubleVector.fromArray(S, c, at + y1 + z2);
      var zz = DoubleVector.fromArray(S, c, at + z1 + z2);
      kept = xz;
      xz = yz.fma(m0, xz);
      yz = kept.fma(m1, yz);
      kept = xz;
      xz = zz.fma(m2, xz);
      zz = kept.fma(m3, zz);
      kept = xx;
      xx = xy.fma(m4, xx);
      xy = kept.fma(m5, xy);
      kept = xx;
      xx = xz.fma(m6, xx);
      xz = kept.fma(m7, xz);
      kept = yx;
      yx = yy.fma(m4, yx);
      yy = kept.fma(m5, yy);
      kept = yx;
      yx = yz.fma(m6, yx);
      yz = kept.fma(m7, yz);
      kept = zx;
      zx = zy.fma(m4, zx);
      zy = kept.fma(m5, zy);
      kept = zx;
      zx = zz.fma(m6, zx);
      zz = kept.fma(m7, zz);
      xx.intoArray(c, at + x1 + x2);
      xy.intoArray(c, at + y1 + x2);
      yx.intoArray(c, at + x1 + y2);
      yy.intoArray(c, at + y1 + y2);
      zz.intoArray(c, at + z1 + z2);

      var xi = DoubleVector.fromArray(S, c, at + x1);
      var yi = DoubleVector.fromArray(S, c, at + y1);
      var zi = DoubleVector.fromArray(S, c, at + z1);
      var ix = DoubleVector.fromArray(S, c, at + x2);
      var iy = DoubleVector.fromArray(S, c, at + y2);
      var iz = DoubleVector.fromArray(S, c, at + z2);
      kept = xi;
      xi = yi.fma(m0, xi);
      yi = kept.fma(m1, yi);
      kept = xi;
      xi = zi.fma(m2, xi);
      zi = kept.fma(m3, zi);
      kept = ix;
      ix = iy.fma(m4, ix);
      iy = kept.fma(m5, iy);
      kept = ix;
      ix = iz.fma(m6, ix);
      iz = kept.fma(m7, iz);
      zi.intoArray(c, at + z2);
      iz.intoArray(c, at + z1);
      xi = yz.fma(m8, xi);
      yz = xi.fma(m9, yz);
      xi = yz.fma(m8, xi);
      xi.intoArray(c, at + x2);
      yz.intoArray(c, at + z1 + y2);
      xz = yi.fma(m10, xz);
      yi = xz.fma(m11, yi);
      xz = yi.fma(m10, xz);
      xz.intoArray(c, at + z1 + x2);
      yi.intoArray(c, at + y2);
      ix = zy.fma(m12, ix);
      zy = ix.fma(m13, zy);
      ix = zy.fma(m12, ix);
      ix.intoArray(c, at + x1);
      zy.intoArray(c, at + y1 + z2);
      zx = iy.fma(m14, zx);
      iy = zx.fma(m15, iy);
      zx = iy.fma(m14, zx);
      zx.intoArray(c, at + x1 + z2);
      iy.intoArray(c, at + y1);
    }
  }

  /** Multiplies the X, Y and Z of one digit by the factors 1 to 3, at each base + offset. */
  public static void rescale(
      double[] c, double[] factors, int toX, int toY, int base, int[] offsets) {
    var x = DoubleVector.broadcast(S, factors[1]);
    var y = DoubleVector.broadcast(S, factors[2]);
    var z = DoubleVector.broadcast(S, factors[3]);
    for (int offset : offsets) {
      int at = base + offset;
      DoubleVector.fromArray(S, c, at + toX).mul(x).intoArray(c, at + toX);
      DoubleVector.fromArray(S, c, at + toY).mul(y).intoArray(c, at + toY);
      DoubleVector.fromArray(S, c, at + toX + toY).mul(z).intoArray(c, at + toX + toY);
    }
  }
}
