package org.scrambler.numerics.qubits.kernels;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops on doubles. No vector is passed to a method of ours, since one that the JIT does
 * not inline would put every vector on the heap.
 */
public final class DoubleKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  /** The lowest bits of an index, this many, count the lanes of a vector. */
  public static final int LANE_BITS = Integer.numberOfTrailingZeros(S.length());

  private static final VectorSpecies<Long> BITS = S.withLanes(long.class);

  private static final List<VectorShuffle<Long>> FLIPS =
      IntStream.range(0, LANE_BITS).mapToObj(bit -> BITS.shuffleFromOp(l -> l ^ 1 << bit)).toList();

  /** For each lane bit, all ones in the lanes in which it is set. */
  private static final List<long[]> SET =
      IntStream.range(0, LANE_BITS)
          .mapToObj(bit -> IntStream.range(0, S.length()).mapToLong(l -> -(l >> bit & 1)).toArray())
          .toList();

  private DoubleKernels() {}

  /**
   * Swaps the meanings of a lane bit and the bit with that stride, at each base + offset. The
   * offsets are a multiple of four. On Java 17, integers move twice as fast as blended doubles.
   */
  public static void exchange(double[] x, int laneBit, int stride, int base, int[] offsets) {
    if (S.length() == 2) {
      // The JIT has no shuffle for two lanes, and would put the vectors on the heap.
      for (int offset : offsets) {
        double moved = x[base + offset + 1];
        x[base + offset + 1] = x[base + offset + stride];
        x[base + offset + stride] = moved;
      }
      return;
    }
    VectorShuffle<Long> flip = FLIPS.get(laneBit);
    var set = LongVector.fromArray(BITS, SET.get(laneBit), 0);
    // The JIT loads the shuffle anew after a store, so two offsets share it.
    for (int n = 0; n < offsets.length; n += 2) {
      int i0 = base + offsets[n];
      int i1 = base + offsets[n + 1];
      var low0 = DoubleVector.fromArray(S, x, i0).reinterpretAsLongs();
      var high0 = DoubleVector.fromArray(S, x, i0 + stride).reinterpretAsLongs();
      var change0 = high0.rearrange(flip).lanewise(VectorOperators.XOR, low0).and(set);
      low0 = low0.lanewise(VectorOperators.XOR, change0);
      high0 = high0.lanewise(VectorOperators.XOR, change0.rearrange(flip));
      var low1 = DoubleVector.fromArray(S, x, i1).reinterpretAsLongs();
      var high1 = DoubleVector.fromArray(S, x, i1 + stride).reinterpretAsLongs();
      var change1 = high1.rearrange(flip).lanewise(VectorOperators.XOR, low1).and(set);
      low1 = low1.lanewise(VectorOperators.XOR, change1);
      high1 = high1.lanewise(VectorOperators.XOR, change1.rearrange(flip));
      low0.reinterpretAsDoubles().intoArray(x, i0);
      high0.reinterpretAsDoubles().intoArray(x, i0 + stride);
      low1.reinterpretAsDoubles().intoArray(x, i1);
      high1.reinterpretAsDoubles().intoArray(x, i1 + stride);
    }
  }

  /**
   * Applies a complex 4 × 4 matrix m; imaginary parts lie {@code plane} after the real ones. Column
   * by column and written out, it fits in 16 registers; loops by rows take half as long again.
   */
  public static void complex(
      double[] x, int plane, double[] m, int first, int second, int base, int[] offsets) {
    for (int offset : offsets) {
      int i = base + offset;
      var re = DoubleVector.fromArray(S, x, i);
      var im = DoubleVector.fromArray(S, x, i + plane);
      var minus = im.neg();
      var a = DoubleVector.broadcast(S, m[0]);
      var b = DoubleVector.broadcast(S, m[1]);
      var re0 = minus.fma(b, re.mul(a));
      var im0 = re.fma(b, im.mul(a));
      a = DoubleVector.broadcast(S, m[8]);
      b = DoubleVector.broadcast(S, m[9]);
      var re1 = minus.fma(b, re.mul(a));
      var im1 = re.fma(b, im.mul(a));
      a = DoubleVector.broadcast(S, m[16]);
      b = DoubleVector.broadcast(S, m[17]);
      var re2 = minus.fma(b, re.mul(a));
      var im2 = re.fma(b, im.mul(a));
      a = DoubleVector.broadcast(S, m[24]);
      b = DoubleVector.broadcast(S, m[25]);
      var re3 = minus.fma(b, re.mul(a));
      var im3 = re.fma(b, im.mul(a));
      re = DoubleVector.fromArray(S, x, i + second);
      im = DoubleVector.fromArray(S, x, i + second + plane);
      minus = im.neg();
      a = DoubleVector.broadcast(S, m[2]);
      b = DoubleVector.broadcast(S, m[3]);
      re0 = minus.fma(b, re.fma(a, re0));
      im0 = re.fma(b, im.fma(a, im0));
      a = DoubleVector.broadcast(S, m[10]);
      b = DoubleVector.broadcast(S, m[11]);
      re1 = minus.fma(b, re.fma(a, re1));
      im1 = re.fma(b, im.fma(a, im1));
      a = DoubleVector.broadcast(S, m[18]);
      b = DoubleVector.broadcast(S, m[19]);
      re2 = minus.fma(b, re.fma(a, re2));
      im2 = re.fma(b, im.fma(a, im2));
      a = DoubleVector.broadcast(S, m[26]);
      b = DoubleVector.broadcast(S, m[27]);
      re3 = minus.fma(b, re.fma(a, re3));
      im3 = re.fma(b, im.fma(a, im3));
      re = DoubleVector.fromArray(S, x, i + first);
      im = DoubleVector.fromArray(S, x, i + first + plane);
      minus = im.neg();
      a = DoubleVector.broadcast(S, m[4]);
      b = DoubleVector.broadcast(S, m[5]);
      re0 = minus.fma(b, re.fma(a, re0));
      im0 = re.fma(b, im.fma(a, im0));
      a = DoubleVector.broadcast(S, m[12]);
      b = DoubleVector.broadcast(S, m[13]);
      re1 = minus.fma(b, re.fma(a, re1));
      im1 = re.fma(b, im.fma(a, im1));
      a = DoubleVector.broadcast(S, m[20]);
      b = DoubleVector.broadcast(S, m[21]);
      re2 = minus.fma(b, re.fma(a, re2));
      im2 = re.fma(b, im.fma(a, im2));
      a = DoubleVector.broadcast(S, m[28]);
      b = DoubleVector.broadcast(S, m[29]);
      re3 = minus.fma(b, re.fma(a, re3));
      im3 = re.fma(b, im.fma(a, im3));
      re = DoubleVector.fromArray(S, x, i + first + second);
      im = DoubleVector.fromArray(S, x, i + first + second + plane);
      minus = im.neg();
      a = DoubleVector.broadcast(S, m[6]);
      b = DoubleVector.broadcast(S, m[7]);
      re0 = minus.fma(b, re.fma(a, re0));
      im0 = re.fma(b, im.fma(a, im0));
      a = DoubleVector.broadcast(S, m[14]);
      b = DoubleVector.broadcast(S, m[15]);
      re1 = minus.fma(b, re.fma(a, re1));
      im1 = re.fma(b, im.fma(a, im1));
      a = DoubleVector.broadcast(S, m[22]);
      b = DoubleVector.broadcast(S, m[23]);
      re2 = minus.fma(b, re.fma(a, re2));
      im2 = re.fma(b, im.fma(a, im2));
      a = DoubleVector.broadcast(S, m[30]);
      b = DoubleVector.broadcast(S, m[31]);
      re3 = minus.fma(b, re.fma(a, re3));
      im3 = re.fma(b, im.fma(a, im3));
      re0.intoArray(x, i);
      im0.intoArray(x, i + plane);
      re1.intoArray(x, i + second);
      im1.intoArray(x, i + second + plane);
      re2.intoArray(x, i + first);
      im2.intoArray(x, i + first + plane);
      re3.intoArray(x, i + first + second);
      im3.intoArray(x, i + first + second + plane);
    }
  }

  /** Adds Σ a b* to sum[at] and sum[at + 1]; a and b hold real parts, then imaginary ones. */
  public static void addOverlap(double[] a, double[] b, double[] sum, int at) {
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
