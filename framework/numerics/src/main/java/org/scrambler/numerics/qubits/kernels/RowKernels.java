package org.scrambler.numerics.qubits.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops of a row of dual-unitary gates, in which one bit meets several others. They treat
 * all lanes alike. The JIT needs each type spelt out.
 */
public final class RowKernels {
  /** One loop turns this many bits. With more, AVX2 would run out of registers. */
  public static final int TURNED_BITS = 3;

  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private RowKernels() {}

  /**
   * Applies a complex 2 × 2 matrix to the bit with that stride, at each base + control + offset.
   *
   * @param matrices one for each control, by rows and with the parts interleaved
   */
  public static void controlled(
      double[] x,
      int plane,
      double[] matrices,
      int stride,
      int base,
      int[] controls,
      int[] offsets) {
    for (int n = 0; n < controls.length; n++) {
      int start = base + controls[n];
      var re00 = DoubleVector.broadcast(DOUBLES, matrices[8 * n]);
      var im00 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 1]);
      var re01 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 2]);
      var im01 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 3]);
      var re10 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 4]);
      var im10 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 5]);
      var re11 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 6]);
      var im11 = DoubleVector.broadcast(DOUBLES, matrices[8 * n + 7]);
      for (int offset : offsets) {
        int i = start + offset;
        var re0 = DoubleVector.fromArray(DOUBLES, x, i);
        var im0 = DoubleVector.fromArray(DOUBLES, x, i + plane);
        var re1 = DoubleVector.fromArray(DOUBLES, x, i + stride);
        var im1 = DoubleVector.fromArray(DOUBLES, x, i + stride + plane);
        re0.fma(re00, re1.mul(re01)).sub(im0.fma(im00, im1.mul(im01))).intoArray(x, i);
        re0.fma(im00, re1.fma(im01, im0.fma(re00, im1.mul(re01)))).intoArray(x, i + plane);
        re0.fma(re10, re1.mul(re11)).sub(im0.fma(im10, im1.mul(im11))).intoArray(x, i + stride);
        re0.fma(im10, re1.fma(im11, im0.fma(re10, im1.mul(re11)))).intoArray(x, i + stride + plane);
      }
    }
  }

  /** The same on floats. */
  public static void controlled(
      float[] x, int plane, float[] matrices, int stride, int base, int[] controls, int[] offsets) {
    for (int n = 0; n < controls.length; n++) {
      int start = base + controls[n];
      var re00 = FloatVector.broadcast(FLOATS, matrices[8 * n]);
      var im00 = FloatVector.broadcast(FLOATS, matrices[8 * n + 1]);
      var re01 = FloatVector.broadcast(FLOATS, matrices[8 * n + 2]);
      var im01 = FloatVector.broadcast(FLOATS, matrices[8 * n + 3]);
      var re10 = FloatVector.broadcast(FLOATS, matrices[8 * n + 4]);
      var im10 = FloatVector.broadcast(FLOATS, matrices[8 * n + 5]);
      var re11 = FloatVector.broadcast(FLOATS, matrices[8 * n + 6]);
      var im11 = FloatVector.broadcast(FLOATS, matrices[8 * n + 7]);
      for (int offset : offsets) {
        int i = start + offset;
        var re0 = FloatVector.fromArray(FLOATS, x, i);
        var im0 = FloatVector.fromArray(FLOATS, x, i + plane);
        var re1 = FloatVector.fromArray(FLOATS, x, i + stride);
        var im1 = FloatVector.fromArray(FLOATS, x, i + stride + plane);
        re0.fma(re00, re1.mul(re01)).sub(im0.fma(im00, im1.mul(im01))).intoArray(x, i);
        re0.fma(im00, re1.fma(im01, im0.fma(re00, im1.mul(re01)))).intoArray(x, i + plane);
        re0.fma(re10, re1.mul(re11)).sub(im0.fma(im10, im1.mul(im11))).intoArray(x, i + stride);
        re0.fma(im10, re1.fma(im11, im0.fma(re10, im1.mul(re11)))).intoArray(x, i + stride + plane);
      }
    }
  }

  /** Turns the bits with those strides by their slopes, at each base + offset of one plane. */
  public static void turns(double[] x, double[] slopes, int[] strides, int base, int[] offsets) {
    var t0 = DoubleVector.broadcast(DOUBLES, slopes[0]);
    var u0 = DoubleVector.broadcast(DOUBLES, -slopes[0]);
    var t1 = DoubleVector.broadcast(DOUBLES, slopes[1]);
    var u1 = DoubleVector.broadcast(DOUBLES, -slopes[1]);
    var t2 = DoubleVector.broadcast(DOUBLES, slopes[2]);
    var u2 = DoubleVector.broadcast(DOUBLES, -slopes[2]);
    int s0 = strides[0];
    int s1 = strides[1];
    int s2 = strides[2];
    for (int offset : offsets) {
      int i = base + offset;
      var x0 = DoubleVector.fromArray(DOUBLES, x, i);
      var x1 = DoubleVector.fromArray(DOUBLES, x, i + s0);
      var kept = x0;
      x0 = x1.fma(t0, x0);
      x1 = kept.fma(u0, x1);
      var x2 = DoubleVector.fromArray(DOUBLES, x, i + s1);
      var x3 = DoubleVector.fromArray(DOUBLES, x, i + s0 + s1);
      kept = x2;
      x2 = x3.fma(t0, x2);
      x3 = kept.fma(u0, x3);
      kept = x0;
      x0 = x2.fma(t1, x0);
      x2 = kept.fma(u1, x2);
      kept = x1;
      x1 = x3.fma(t1, x1);
      x3 = kept.fma(u1, x3);
      var x4 = DoubleVector.fromArray(DOUBLES, x, i + s2);
      var x5 = DoubleVector.fromArray(DOUBLES, x, i + s0 + s2);
      kept = x4;
      x4 = x5.fma(t0, x4);
      x5 = kept.fma(u0, x5);
      var x6 = DoubleVector.fromArray(DOUBLES, x, i + s1 + s2);
      var x7 = DoubleVector.fromArray(DOUBLES, x, i + s0 + s1 + s2);
      kept = x6;
      x6 = x7.fma(t0, x6);
      x7 = kept.fma(u0, x7);
      kept = x4;
      x4 = x6.fma(t1, x4);
      x6 = kept.fma(u1, x6);
      kept = x5;
      x5 = x7.fma(t1, x5);
      x7 = kept.fma(u1, x7);
      x4.fma(t2, x0).intoArray(x, i);
      x0.fma(u2, x4).intoArray(x, i + s2);
      x5.fma(t2, x1).intoArray(x, i + s0);
      x1.fma(u2, x5).intoArray(x, i + s0 + s2);
      x6.fma(t2, x2).intoArray(x, i + s1);
      x2.fma(u2, x6).intoArray(x, i + s1 + s2);
      x7.fma(t2, x3).intoArray(x, i + s0 + s1);
      x3.fma(u2, x7).intoArray(x, i + s0 + s1 + s2);
    }
  }

  /** The same on floats. */
  public static void turns(float[] x, float[] slopes, int[] strides, int base, int[] offsets) {
    var t0 = FloatVector.broadcast(FLOATS, slopes[0]);
    var u0 = FloatVector.broadcast(FLOATS, -slopes[0]);
    var t1 = FloatVector.broadcast(FLOATS, slopes[1]);
    var u1 = FloatVector.broadcast(FLOATS, -slopes[1]);
    var t2 = FloatVector.broadcast(FLOATS, slopes[2]);
    var u2 = FloatVector.broadcast(FLOATS, -slopes[2]);
    int s0 = strides[0];
    int s1 = strides[1];
    int s2 = strides[2];
    for (int offset : offsets) {
      int i = base + offset;
      var x0 = FloatVector.fromArray(FLOATS, x, i);
      var x1 = FloatVector.fromArray(FLOATS, x, i + s0);
      var kept = x0;
      x0 = x1.fma(t0, x0);
      x1 = kept.fma(u0, x1);
      var x2 = FloatVector.fromArray(FLOATS, x, i + s1);
      var x3 = FloatVector.fromArray(FLOATS, x, i + s0 + s1);
      kept = x2;
      x2 = x3.fma(t0, x2);
      x3 = kept.fma(u0, x3);
      kept = x0;
      x0 = x2.fma(t1, x0);
      x2 = kept.fma(u1, x2);
      kept = x1;
      x1 = x3.fma(t1, x1);
      x3 = kept.fma(u1, x3);
      var x4 = FloatVector.fromArray(FLOATS, x, i + s2);
      var x5 = FloatVector.fromArray(FLOATS, x, i + s0 + s2);
      kept = x4;
      x4 = x5.fma(t0, x4);
      x5 = kept.fma(u0, x5);
      var x6 = FloatVector.fromArray(FLOATS, x, i + s1 + s2);
      var x7 = FloatVector.fromArray(FLOATS, x, i + s0 + s1 + s2);
      kept = x6;
      x6 = x7.fma(t0, x6);
      x7 = kept.fma(u0, x7);
      kept = x4;
      x4 = x6.fma(t1, x4);
      x6 = kept.fma(u1, x6);
      kept = x5;
      x5 = x7.fma(t1, x5);
      x7 = kept.fma(u1, x7);
      x4.fma(t2, x0).intoArray(x, i);
      x0.fma(u2, x4).intoArray(x, i + s2);
      x5.fma(t2, x1).intoArray(x, i + s0);
      x1.fma(u2, x5).intoArray(x, i + s0 + s2);
      x6.fma(t2, x2).intoArray(x, i + s1);
      x2.fma(u2, x6).intoArray(x, i + s1 + s2);
      x7.fma(t2, x3).intoArray(x, i + s0 + s1);
      x3.fma(u2, x7).intoArray(x, i + s0 + s1 + s2);
    }
  }
}
