package org.scrambler.numerics.qubits.kernels;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops of a layer of dual-unitary gates, on doubles. A turn with slope t takes the
 * amplitudes (a, b) of a bit to (a + t b, b − t a); its cosine is part of the layer's phases.
 */
public final class DoubleLayerKernels {
  /** One loop turns this many bits. */
  public static final int TURNED_BITS = 4;

  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();

  /** Whether these loops suit the CPU. The JIT has no shuffle for two lanes. */
  public static final boolean USABLE = LANES >= 4;

  /** For each mask, the shuffle that flips those lane bits. */
  private static final List<VectorShuffle<Double>> FLIPS =
      IntStream.range(0, LANES).mapToObj(mask -> S.shuffleFromOp(lane -> lane ^ mask)).toList();

  private DoubleLayerKernels() {}

  /**
   * Multiplies the vector at each base + near + far by the next vector of the table for near, and
   * by the next number of that for far.
   */
  public static void phases(
      double[] x, int plane, int base, Factors<double[]> near, Factors<double[]> far) {
    int[] offsets = near.offsets();
    double[] vectors = near.table();
    double[] numbers = far.table();
    int start = near.start();
    int imaginary = vectors.length / 2;
    int farImaginary = numbers.length / 2;
    // Two rows at a time share the loads from the table.
    for (int outer = 0; outer < far.offsets().length; outer += 2) {
      int row = base + far.offsets()[outer];
      int next = base + far.offsets()[outer + 1];
      int at = far.start() + outer;
      var c = DoubleVector.broadcast(S, numbers[at]);
      var d = DoubleVector.broadcast(S, numbers[at + farImaginary]);
      var e = DoubleVector.broadcast(S, numbers[at + 1]);
      var f = DoubleVector.broadcast(S, numbers[at + 1 + farImaginary]);
      for (int inner = 0; inner < offsets.length; inner++) {
        int i = row + offsets[inner];
        int j = next + offsets[inner];
        var a = DoubleVector.fromArray(S, vectors, start + inner * LANES);
        var b = DoubleVector.fromArray(S, vectors, start + inner * LANES + imaginary);
        var re = DoubleVector.fromArray(S, x, i);
        var im = DoubleVector.fromArray(S, x, i + plane);
        var nextRe = DoubleVector.fromArray(S, x, j);
        var nextIm = DoubleVector.fromArray(S, x, j + plane);
        var cos = a.mul(c).sub(b.mul(d));
        var sin = a.fma(d, b.mul(c));
        re.mul(cos).sub(im.mul(sin)).intoArray(x, i);
        re.fma(sin, im.mul(cos)).intoArray(x, i + plane);
        cos = a.mul(e).sub(b.mul(f));
        sin = a.fma(f, b.mul(e));
        nextRe.mul(cos).sub(nextIm.mul(sin)).intoArray(x, j);
        nextRe.fma(sin, nextIm.mul(cos)).intoArray(x, j + plane);
      }
    }
  }

  /**
   * Turns the bits with those strides and one lane bit, at each base + offset of one plane.
   *
   * @param slopes one for each stride; then a vector for the lane bit, with t in the lanes where it
   *     is clear and −t in the others
   */
  public static void turns(
      double[] x, double[] slopes, int laneMask, int[] strides, int base, int[] offsets) {
    VectorShuffle<Double> flip = FLIPS.get(laneMask);
    var inLanes = DoubleVector.fromArray(S, slopes, strides.length);
    var t0 = DoubleVector.broadcast(S, slopes[0]);
    var u0 = DoubleVector.broadcast(S, -slopes[0]);
    var t1 = DoubleVector.broadcast(S, slopes[1]);
    var u1 = DoubleVector.broadcast(S, -slopes[1]);
    var t2 = DoubleVector.broadcast(S, slopes[2]);
    var u2 = DoubleVector.broadcast(S, -slopes[2]);
    var t3 = DoubleVector.broadcast(S, slopes[3]);
    var u3 = DoubleVector.broadcast(S, -slopes[3]);
    int s0 = strides[0];
    int s1 = strides[1];
    int s2 = strides[2];
    int s3 = strides[3];
    for (int offset : offsets) {
      int i = base + offset;
      var x0 = DoubleVector.fromArray(S, x, i);
      x0 = x0.rearrange(flip).fma(inLanes, x0);
      var x1 = DoubleVector.fromArray(S, x, i + s0);
      x1 = x1.rearrange(flip).fma(inLanes, x1);
      var kept = x0;
      x0 = x1.fma(t0, x0);
      x1 = kept.fma(u0, x1);
      var x2 = DoubleVector.fromArray(S, x, i + s1);
      x2 = x2.rearrange(flip).fma(inLanes, x2);
      var x3 = DoubleVector.fromArray(S, x, i + s0 + s1);
      x3 = x3.rearrange(flip).fma(inLanes, x3);
      kept = x2;
      x2 = x3.fma(t0, x2);
      x3 = kept.fma(u0, x3);
      kept = x0;
      x0 = x2.fma(t1, x0);
      x2 = kept.fma(u1, x2);
      kept = x1;
      x1 = x3.fma(t1, x1);
      x3 = kept.fma(u1, x3);
      var x4 = DoubleVector.fromArray(S, x, i + s2);
      x4 = x4.rearrange(flip).fma(inLanes, x4);
      var x5 = DoubleVector.fromArray(S, x, i + s0 + s2);
      x5 = x5.rearrange(flip).fma(inLanes, x5);
      kept = x4;
      x4 = x5.fma(t0, x4);
      x5 = kept.fma(u0, x5);
      var x6 = DoubleVector.fromArray(S, x, i + s1 + s2);
      x6 = x6.rearrange(flip).fma(inLanes, x6);
      var x7 = DoubleVector.fromArray(S, x, i + s0 + s1 + s2);
      x7 = x7.rearrange(flip).fma(inLanes, x7);
      kept = x6;
      x6 = x7.fma(t0, x6);
      x7 = kept.fma(u0, x7);
      kept = x4;
      x4 = x6.fma(t1, x4);
      x6 = kept.fma(u1, x6);
      kept = x5;
      x5 = x7.fma(t1, x5);
      x7 = kept.fma(u1, x7);
      kept = x0;
      x0 = x4.fma(t2, x0);
      x4 = kept.fma(u2, x4);
      kept = x1;
      x1 = x5.fma(t2, x1);
      x5 = kept.fma(u2, x5);
      kept = x2;
      x2 = x6.fma(t2, x2);
      x6 = kept.fma(u2, x6);
      kept = x3;
      x3 = x7.fma(t2, x3);
      x7 = kept.fma(u2, x7);
      var x8 = DoubleVector.fromArray(S, x, i + s3);
      x8 = x8.rearrange(flip).fma(inLanes, x8);
      var x9 = DoubleVector.fromArray(S, x, i + s0 + s3);
      x9 = x9.rearrange(flip).fma(inLanes, x9);
      kept = x8;
      x8 = x9.fma(t0, x8);
      x9 = kept.fma(u0, x9);
      var x10 = DoubleVector.fromArray(S, x, i + s1 + s3);
      x10 = x10.rearrange(flip).fma(inLanes, x10);
      var x11 = DoubleVector.fromArray(S, x, i + s0 + s1 + s3);
      x11 = x11.rearrange(flip).fma(inLanes, x11);
      kept = x10;
      x10 = x11.fma(t0, x10);
      x11 = kept.fma(u0, x11);
      kept = x8;
      x8 = x10.fma(t1, x8);
      x10 = kept.fma(u1, x10);
      kept = x9;
      x9 = x11.fma(t1, x9);
      x11 = kept.fma(u1, x11);
      var x12 = DoubleVector.fromArray(S, x, i + s2 + s3);
      x12 = x12.rearrange(flip).fma(inLanes, x12);
      var x13 = DoubleVector.fromArray(S, x, i + s0 + s2 + s3);
      x13 = x13.rearrange(flip).fma(inLanes, x13);
      kept = x12;
      x12 = x13.fma(t0, x12);
      x13 = kept.fma(u0, x13);
      var x14 = DoubleVector.fromArray(S, x, i + s1 + s2 + s3);
      x14 = x14.rearrange(flip).fma(inLanes, x14);
      var x15 = DoubleVector.fromArray(S, x, i + s0 + s1 + s2 + s3);
      x15 = x15.rearrange(flip).fma(inLanes, x15);
      kept = x14;
      x14 = x15.fma(t0, x14);
      x15 = kept.fma(u0, x15);
      kept = x12;
      x12 = x14.fma(t1, x12);
      x14 = kept.fma(u1, x14);
      kept = x13;
      x13 = x15.fma(t1, x13);
      x15 = kept.fma(u1, x15);
      kept = x8;
      x8 = x12.fma(t2, x8);
      x12 = kept.fma(u2, x12);
      kept = x9;
      x9 = x13.fma(t2, x9);
      x13 = kept.fma(u2, x13);
      kept = x10;
      x10 = x14.fma(t2, x10);
      x14 = kept.fma(u2, x14);
      kept = x11;
      x11 = x15.fma(t2, x11);
      x15 = kept.fma(u2, x15);
      x8.fma(t3, x0).intoArray(x, i);
      x0.fma(u3, x8).intoArray(x, i + s3);
      x9.fma(t3, x1).intoArray(x, i + s0);
      x1.fma(u3, x9).intoArray(x, i + s0 + s3);
      x10.fma(t3, x2).intoArray(x, i + s1);
      x2.fma(u3, x10).intoArray(x, i + s1 + s3);
      x11.fma(t3, x3).intoArray(x, i + s0 + s1);
      x3.fma(u3, x11).intoArray(x, i + s0 + s1 + s3);
      x12.fma(t3, x4).intoArray(x, i + s2);
      x4.fma(u3, x12).intoArray(x, i + s2 + s3);
      x13.fma(t3, x5).intoArray(x, i + s0 + s2);
      x5.fma(u3, x13).intoArray(x, i + s0 + s2 + s3);
      x14.fma(t3, x6).intoArray(x, i + s1 + s2);
      x6.fma(u3, x14).intoArray(x, i + s1 + s2 + s3);
      x15.fma(t3, x7).intoArray(x, i + s0 + s1 + s2);
      x7.fma(u3, x15).intoArray(x, i + s0 + s1 + s2 + s3);
    }
  }

  /**
   * Writes ∣a∣², ∣b∣², and the two parts of b a*, lane by lane, summed over the vectors a at base +
   * offset. The vector b lies a stride further on, with the lane bits of a mask flipped.
   */
  public static void overlaps(
      double[] x, int plane, int stride, int laneMask, int base, int[] offsets, double[] sums) {
    VectorShuffle<Double> flip = FLIPS.get(laneMask);
    var aa = DoubleVector.zero(S);
    var bb = aa;
    var re = aa;
    var im = aa;
    for (int offset : offsets) {
      int i = base + offset;
      var reA = DoubleVector.fromArray(S, x, i);
      var imA = DoubleVector.fromArray(S, x, i + plane);
      var reB = DoubleVector.fromArray(S, x, i + stride).rearrange(flip);
      var imB = DoubleVector.fromArray(S, x, i + stride + plane).rearrange(flip);
      aa = aa.add(reA.fma(reA, imA.mul(imA)));
      bb = bb.add(reB.fma(reB, imB.mul(imB)));
      re = re.add(reB.fma(reA, imB.mul(imA)));
      im = im.add(imB.mul(reA).sub(reB.mul(imA)));
    }
    aa.intoArray(sums, 0);
    bb.intoArray(sums, LANES);
    re.intoArray(sums, 2 * LANES);
    im.intoArray(sums, 3 * LANES);
  }
}
