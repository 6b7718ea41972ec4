package org.scrambler.numerics.qubits;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops on doubles. No vector is passed to a method of ours, since one that the JIT does
 * not inline would put every vector on the heap.
 */
final class DoubleKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  static final int LANE_BITS = Integer.numberOfTrailingZeros(S.length());

  private static final List<VectorShuffle<Double>> FLIPS =
      IntStream.range(0, LANE_BITS).mapToObj(bit -> S.shuffleFromOp(l -> l ^ 1 << bit)).toList();

  /** For each lane bit, the lanes in which it is set. */
  private static final List<VectorMask<Double>> SET =
      FLIPS.stream().map(flip -> flip.toVector().lt(DoubleVector.zero(S).addIndex(1))).toList();

  private DoubleKernels() {}

  /** See {@link Storage#exchange}. */
  static void exchange(double[] x, int laneBit, int stride, int base, int[] offsets) {
    VectorShuffle<Double> flip = FLIPS.get(laneBit);
    VectorMask<Double> set = SET.get(laneBit);
    for (int offset : offsets) {
      int i = base + offset;
      var low = DoubleVector.fromArray(S, x, i);
      var high = DoubleVector.fromArray(S, x, i + stride);
      var moved = high.blend(low, set).rearrange(flip);
      low.blend(moved, set).intoArray(x, i);
      moved.blend(high, set).intoArray(x, i + stride);
    }
  }

  /** Applies a complex 4 × 4 matrix m; imaginary parts lie {@code im} after the real ones. */
  static void complex(
      double[] x, int im, double[] m, int first, int second, int base, int[] offsets) {
    for (int offset : offsets) {
      int i = base + offset;
      var re0 = DoubleVector.fromArray(S, x, i);
      var im0 = DoubleVector.fromArray(S, x, i + im);
      var re1 = DoubleVector.fromArray(S, x, i + second);
      var im1 = DoubleVector.fromArray(S, x, i + second + im);
      var re2 = DoubleVector.fromArray(S, x, i + first);
      var im2 = DoubleVector.fromArray(S, x, i + first + im);
      var re3 = DoubleVector.fromArray(S, x, i + first + second);
      var im3 = DoubleVector.fromArray(S, x, i + first + second + im);
      for (int row = 0; row < 4; row++) {
        var a0 = DoubleVector.broadcast(S, m[8 * row]);
        var b0 = DoubleVector.broadcast(S, m[8 * row + 1]);
        var a1 = DoubleVector.broadcast(S, m[8 * row + 2]);
        var b1 = DoubleVector.broadcast(S, m[8 * row + 3]);
        var a2 = DoubleVector.broadcast(S, m[8 * row + 4]);
        var b2 = DoubleVector.broadcast(S, m[8 * row + 5]);
        var a3 = DoubleVector.broadcast(S, m[8 * row + 6]);
        var b3 = DoubleVector.broadcast(S, m[8 * row + 7]);
        int to = i + (row >> 1) * first + (row & 1) * second;
        a3.fma(re3, a2.fma(re2, a1.fma(re1, a0.mul(re0))))
            .sub(b3.fma(im3, b2.fma(im2, b1.fma(im1, b0.mul(im0)))))
            .intoArray(x, to);
        a3.fma(im3, a2.fma(im2, a1.fma(im1, a0.mul(im0))))
            .add(b3.fma(re3, b2.fma(re2, b1.fma(re1, b0.mul(re0)))))
            .intoArray(x, to + im);
      }
    }
  }

  /** Applies a real 3 × 3 matrix, by rows, to the numbers at i + at[0], i + at[1] and i + at[2]. */
  static void real3(double[] x, double[] m, int[] at, int base, int[] offsets) {
    var m00 = DoubleVector.broadcast(S, m[0]);
    var m01 = DoubleVector.broadcast(S, m[1]);
    var m02 = DoubleVector.broadcast(S, m[2]);
    var m10 = DoubleVector.broadcast(S, m[3]);
    var m11 = DoubleVector.broadcast(S, m[4]);
    var m12 = DoubleVector.broadcast(S, m[5]);
    var m20 = DoubleVector.broadcast(S, m[6]);
    var m21 = DoubleVector.broadcast(S, m[7]);
    var m22 = DoubleVector.broadcast(S, m[8]);
    int at0 = base + at[0];
    int at1 = base + at[1];
    int at2 = base + at[2];
    for (int i : offsets) {
      var x0 = DoubleVector.fromArray(S, x, i + at0);
      var x1 = DoubleVector.fromArray(S, x, i + at1);
      var x2 = DoubleVector.fromArray(S, x, i + at2);
      x2.fma(m02, x1.fma(m01, x0.mul(m00))).intoArray(x, i + at0);
      x2.fma(m12, x1.fma(m11, x0.mul(m10))).intoArray(x, i + at1);
      x2.fma(m22, x1.fma(m21, x0.mul(m20))).intoArray(x, i + at2);
    }
  }

  /**
   * Turns the numbers at i + at[0 … 3] in the planes (0, 1) and (2, 3) by one angle, and then in
   * (0, 3) and (2, 1) by another; {@code turns} has the cosine and sine of each.
   */
  static void turn4(double[] x, double[] turns, int[] at, int base, int[] offsets) {
    var cos = DoubleVector.broadcast(S, turns[0]);
    var sin = DoubleVector.broadcast(S, turns[1]);
    var minusSin = DoubleVector.broadcast(S, -turns[1]);
    var nextCos = DoubleVector.broadcast(S, turns[2]);
    var nextSin = DoubleVector.broadcast(S, turns[3]);
    var minusNextSin = DoubleVector.broadcast(S, -turns[3]);
    int at0 = base + at[0];
    int at1 = base + at[1];
    int at2 = base + at[2];
    int at3 = base + at[3];
    for (int i : offsets) {
      var x0 = DoubleVector.fromArray(S, x, i + at0);
      var x1 = DoubleVector.fromArray(S, x, i + at1);
      var x2 = DoubleVector.fromArray(S, x, i + at2);
      var x3 = DoubleVector.fromArray(S, x, i + at3);
      var y0 = x1.fma(minusSin, x0.mul(cos));
      var y1 = x0.fma(sin, x1.mul(cos));
      var y2 = x3.fma(minusSin, x2.mul(cos));
      var y3 = x2.fma(sin, x3.mul(cos));
      y3.fma(minusNextSin, y0.mul(nextCos)).intoArray(x, i + at0);
      y2.fma(nextSin, y1.mul(nextCos)).intoArray(x, i + at1);
      y1.fma(minusNextSin, y2.mul(nextCos)).intoArray(x, i + at2);
      y0.fma(nextSin, y3.mul(nextCos)).intoArray(x, i + at3);
    }
  }

  /** Adds Σ a b* to sum[at] and sum[at + 1]; a and b hold real parts, then imaginary ones. */
  static void addOverlap(double[] a, double[] b, double[] sum, int at) {
    int width = a.length / 2;
    var reRe = DoubleVector.zero(S);
    var imIm = reRe;
    var imRe = reRe;
    var reIm = reRe;
    for (int c = 0; c < width; c += S.length()) {
      var reA = DoubleVector.fromArray(S, a, c);
      var imA = DoubleVector.fromArray(S, a, width + c);
      var reB = DoubleVector.fromArray(S, b, c);
      var imB = DoubleVector.fromArray(S, b, width + c);
      reRe = reA.fma(reB, reRe);
      imIm = imA.fma(imB, imIm);
      imRe = imA.fma(reB, imRe);
      reIm = reA.fma(imB, reIm);
    }
    // The order in which reduceLanes adds may change when the JIT compiles it.
    double[] lanes = new double[2 * S.length()];
    reRe.add(imIm).intoArray(lanes, 0);
    imRe.sub(reIm).intoArray(lanes, S.length());
    double re = 0;
    double im = 0;
    for (int lane = 0; lane < S.length(); lane++) {
      re += lanes[lane];
      im += lanes[S.length() + lane];
    }
    sum[at] += re;
    sum[at + 1] += im;
  }
}
