package org.scrambler.numerics.qubits;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The SIMD loop of a {@link PauliGate#crossing}. */
final class PauliCrossingKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private PauliCrossingKernels() {}

  /**
   * Applies the gate with the shears m at each base + offset. The strings on both digits come
   * first, so that no more than ten vectors are held at once. Each is stored with its letters
   * swapped.
   */
  static void gate(double[] c, double[] m, int[] strides, int base, int[] offsets) {
    int x1 = strides[0];
    int y1 = strides[1];
    int z1 = x1 + y1;
    int x2 = strides[2];
    int y2 = strides[3];
    int z2 = x2 + y2;
    for (int offset : offsets) {
      int at = base + offset;
      var xx = DoubleVector.fromArray(S, c, at + x1 + x2);
      var yx = DoubleVector.fromArray(S, c, at + y1 + x2);
      var zx = DoubleVector.fromArray(S, c, at + z1 + x2);
      var xy = DoubleVector.fromArray(S, c, at + x1 + y2);
      var yy = DoubleVector.fromArray(S, c, at + y1 + y2);
      var zy = DoubleVector.fromArray(S, c, at + z1 + y2);
      var xz = DoubleVector.fromArray(S, c, at + x1 + z2);
      var yz = DoubleVector.fromArray(S, c, at + y1 + z2);
      var zz = DoubleVector.fromArray(S, c, at + z1 + z2);
      var tan = DoubleVector.broadcast(S, m[0]);
      var sin = DoubleVector.broadcast(S, m[1]);
      xx = yx.fma(tan, xx);
      yx = xx.fma(sin, yx);
      xx = yx.fma(tan, xx);
      xy = yy.fma(tan, xy);
      yy = xy.fma(sin, yy);
      xy = yy.fma(tan, xy);
      xz = yz.fma(tan, xz);
      yz = xz.fma(sin, yz);
      xz = yz.fma(tan, xz);
      tan = DoubleVector.broadcast(S, m[2]);
      sin = DoubleVector.broadcast(S, m[3]);
      zx = xx.fma(tan, zx);
      xx = zx.fma(sin, xx);
      zx = xx.fma(tan, zx);
      zy = xy.fma(tan, zy);
      xy = zy.fma(sin, xy);
      zy = xy.fma(tan, zy);
      zz = xz.fma(tan, zz);
      xz = zz.fma(sin, xz);
      zz = xz.fma(tan, zz);
      tan = DoubleVector.broadcast(S, m[4]);
      sin = DoubleVector.broadcast(S, m[5]);
      xx = xy.fma(tan, xx);
      xy = xx.fma(sin, xy);
      xx = xy.fma(tan, xx);
      yx = yy.fma(tan, yx);
      yy = yx.fma(sin, yy);
      yx = yy.fma(tan, yx);
      zx = zy.fma(tan, zx);
      zy = zx.fma(sin, zy);
      zx = zy.fma(tan, zx);
      tan = DoubleVector.broadcast(S, m[6]);
      sin = DoubleVector.broadcast(S, m[7]);
      xz = xx.fma(tan, xz);
      xx = xz.fma(sin, xx);
      xz = xx.fma(tan, xz);
      yz = yx.fma(tan, yz);
      yx = yz.fma(sin, yx);
      yz = yx.fma(tan, yz);
      zz = zx.fma(tan, zz);
      zx = zz.fma(sin, zx);
      zz = zx.fma(tan, zz);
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
      tan = DoubleVector.broadcast(S, m[0]);
      sin = DoubleVector.broadcast(S, m[1]);
      xi = yi.fma(tan, xi);
      yi = xi.fma(sin, yi);
      xi = yi.fma(tan, xi);
      tan = DoubleVector.broadcast(S, m[2]);
      sin = DoubleVector.broadcast(S, m[3]);
      zi = xi.fma(tan, zi);
      xi = zi.fma(sin, xi);
      zi = xi.fma(tan, zi);
      tan = DoubleVector.broadcast(S, m[4]);
      sin = DoubleVector.broadcast(S, m[5]);
      ix = iy.fma(tan, ix);
      iy = ix.fma(sin, iy);
      ix = iy.fma(tan, ix);
      tan = DoubleVector.broadcast(S, m[6]);
      sin = DoubleVector.broadcast(S, m[7]);
      iz = ix.fma(tan, iz);
      ix = iz.fma(sin, ix);
      iz = ix.fma(tan, iz);
      zi.intoArray(c, at + z2);
      iz.intoArray(c, at + z1);
      tan = DoubleVector.broadcast(S, m[8]);
      sin = DoubleVector.broadcast(S, m[9]);
      xi = yz.fma(tan, xi);
      yz = xi.fma(sin, yz);
      xi = yz.fma(tan, xi);
      xz = yi.fma(tan, xz);
      yi = xz.fma(sin, yi);
      xz = yi.fma(tan, xz);
      ix = zy.fma(tan, ix);
      zy = ix.fma(sin, zy);
      ix = zy.fma(tan, ix);
      zx = iy.fma(tan, zx);
      iy = zx.fma(sin, iy);
      zx = iy.fma(tan, zx);
      xi.intoArray(c, at + x2);
      yz.intoArray(c, at + z1 + y2);
      xz.intoArray(c, at + z1 + x2);
      yi.intoArray(c, at + y2);
      ix.intoArray(c, at + x1);
      zy.intoArray(c, at + y1 + z2);
      zx.intoArray(c, at + x1 + z2);
      iy.intoArray(c, at + y1);
    }
  }
}
