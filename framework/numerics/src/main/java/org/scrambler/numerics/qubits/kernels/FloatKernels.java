package org.scrambler.numerics.qubits.kernels;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The twins of {@link DoubleKernels} on floats: the JIT needs each type spelt out. */
public final class FloatKernels {
  private static final VectorSpecies<Float> S = FloatVector.SPECIES_PREFERRED;

  /** The lowest bits of an index, this many, count the lanes of a vector. */
  public static final int LANE_BITS = Integer.numberOfTrailingZeros(S.length());

  private static final List<VectorShuffle<Float>> FLIPS =
      IntStream.range(0, LANE_BITS).mapToObj(bit -> S.shuffleFromOp(l -> l ^ 1 << bit)).toList();

  /** For each lane bit, the lanes in which it is set. */
  private static final List<VectorMask<Float>> SET =
      FLIPS.stream().map(flip -> flip.toVector().lt(FloatVector.zero(S).addIndex(1))).toList();

  private FloatKernels() {}

  /** See {@link DoubleKernels#exchange}. Here four offsets share the shuffle and the mask. */
  public static void exchange(float[] x, int laneBit, int stride, int base, int[] offsets) {
    VectorShuffle<Float> flip = FLIPS.get(laneBit);
    VectorMask<Float> set = SET.get(laneBit);
    for (int n = 0; n < offsets.length; n += 4) {
      int i0 = base + offsets[n];
      int i1 = base + offsets[n + 1];
      int i2 = base + offsets[n + 2];
      int i3 = base + offsets[n + 3];
      var low0 = FloatVector.fromArray(S, x, i0);
      var high0 = FloatVector.fromArray(S, x, i0 + stride);
      var moved0 = high0.blend(low0, set).rearrange(flip);
      low0 = low0.blend(moved0, set);
      high0 = moved0.blend(high0, set);
      var low1 = FloatVector.fromArray(S, x, i1);
      var high1 = FloatVector.fromArray(S, x, i1 + stride);
      var moved1 = high1.blend(low1, set).rearrange(flip);
      low1 = low1.blend(moved1, set);
      high1 = moved1.blend(high1, set);
      var low2 = FloatVector.fromArray(S, x, i2);
      var high2 = FloatVector.fromArray(S, x, i2 + stride);
      var moved2 = high2.blend(low2, set).rearrange(flip);
      low2 = low2.blend(moved2, set);
      high2 = moved2.blend(high2, set);
      var low3 = FloatVector.fromArray(S, x, i3);
      var high3 = FloatVector.fromArray(S, x, i3 + stride);
      var moved3 = high3.blend(low3, set).rearrange(flip);
      low3 = low3.blend(moved3, set);
      high3 = moved3.blend(high3, set);
      low0.intoArray(x, i0);
      high0.intoArray(x, i0 + stride);
      low1.intoArray(x, i1);
      high1.intoArray(x, i1 + stride);
      low2.intoArray(x, i2);
      high2.intoArray(x, i2 + stride);
      low3.intoArray(x, i3);
      high3.intoArray(x, i3 + stride);
    }
  }

  /**
   * Applies a complex 4 × 4 matrix m; imaginary parts lie {@code plane} after the real ones. Column
   * by column and written out, it fits in 16 registers; loops by rows take half as long again.
   */
  public static void complex(
      float[] x, int plane, float[] m, int first, int second, int base, int[] offsets) {
    for (int offset : offsets) {
      int i = base + offset;
      var re = FloatVector.fromArray(S, x, i);
      var im = FloatVector.fromArray(S, x, i + plane);
      var minus = im.neg();
      var a = FloatVector.broadcast(S, m[0]);
      var b = FloatVector.broadcast(S, m[1]);
      var re0 = minus.fma(b, re.mul(a));
      var im0 = re.fma(b, im.mul(a));
      a = FloatVector.broadcast(S, m[8]);
      b = FloatVector.broadcast(S, m[9]);
      var re1 = minus.fma(b, re.mul(a));
      var im1 = re.fma(b, im.mul(a));
      a = FloatVector.broadcast(S, m[16]);
      b = FloatVector.broadcast(S, m[17]);
      var re2 = minus.fma(b, re.mul(a));
      var im2 = re.fma(b, im.mul(a));
      a = FloatVector.broadcast(S, m[24]);
      b = FloatVector.broadcast(S, m[25]);
      var re3 = minus.fma(b, re.mul(a));
      var im3 = re.fma(b, im.mul(a));
      re = FloatVector.fromArray(S, x, i + second);
      im = FloatVector.fromArray(S, x, i + second + plane);
      minus = im.neg();
      a = FloatVector.broadcast(S, m[2]);
      b = FloatVector.broadcast(S, m[3]);
      re0 = minus.fma(b, re.fma(a, re0));
      im0 = re.fma(b, im.fma(a, im0));
      a = FloatVector.broadcast(S, m[10]);
      b = FloatVector.broadcast(S, m[11]);
      re1 = minus.fma(b, re.fma(a, re1));
      im1 = re.fma(b, im.fma(a, im1));
      a = FloatVector.broadcast(S, m[18]);
      b = FloatVector.broadcast(S, m[19]);
      re2 = minus.fma(b, re.fma(a, re2));
      im2 = re.fma(b, im.fma(a, im2));
      a = FloatVector.broadcast(S, m[26]);
      b = FloatVector.broadcast(S, m[27]);
      re3 = minus.fma(b, re.fma(a, re3));
      im3 = re.fma(b, im.fma(a, im3));
      re = FloatVector.fromArray(S, x, i + first);
      im = FloatVector.fromArray(S, x, i + first + plane);
      minus = im.neg();
      a = FloatVector.broadcast(S, m[4]);
      b = FloatVector.broadcast(S, m[5]);
      re0 = minus.fma(b, re.fma(a, re0));
      im0 = re.fma(b, im.fma(a, im0));
      a = FloatVector.broadcast(S, m[12]);
      b = FloatVector.broadcast(S, m[13]);
      re1 = minus.fma(b, re.fma(a, re1));
      im1 = re.fma(b, im.fma(a, im1));
      a = FloatVector.broadcast(S, m[20]);
      b = FloatVector.broadcast(S, m[21]);
      re2 = minus.fma(b, re.fma(a, re2));
      im2 = re.fma(b, im.fma(a, im2));
      a = FloatVector.broadcast(S, m[28]);
      b = FloatVector.broadcast(S, m[29]);
      re3 = minus.fma(b, re.fma(a, re3));
      im3 = re.fma(b, im.fma(a, im3));
      re = FloatVector.fromArray(S, x, i + first + second);
      im = FloatVector.fromArray(S, x, i + first + second + plane);
      minus = im.neg();
      a = FloatVector.broadcast(S, m[6]);
      b = FloatVector.broadcast(S, m[7]);
      re0 = minus.fma(b, re.fma(a, re0));
      im0 = re.fma(b, im.fma(a, im0));
      a = FloatVector.broadcast(S, m[14]);
      b = FloatVector.broadcast(S, m[15]);
      re1 = minus.fma(b, re.fma(a, re1));
      im1 = re.fma(b, im.fma(a, im1));
      a = FloatVector.broadcast(S, m[22]);
      b = FloatVector.broadcast(S, m[23]);
      re2 = minus.fma(b, re.fma(a, re2));
      im2 = re.fma(b, im.fma(a, im2));
      a = FloatVector.broadcast(S, m[30]);
      b = FloatVector.broadcast(S, m[31]);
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
}
