package org.scrambler.numerics.qubits;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The twins of {@link DoubleKernels} on floats: the JIT needs each type spelt out. */
final class FloatKernels {
  private static final VectorSpecies<Float> S = FloatVector.SPECIES_PREFERRED;

  static final int LANE_BITS = Integer.numberOfTrailingZeros(S.length());

  private static final List<VectorShuffle<Float>> FLIPS =
      IntStream.range(0, LANE_BITS).mapToObj(bit -> S.shuffleFromOp(l -> l ^ 1 << bit)).toList();

  /** For each lane bit, the lanes in which it is set. */
  private static final List<VectorMask<Float>> SET =
      FLIPS.stream().map(flip -> flip.toVector().lt(FloatVector.zero(S).addIndex(1))).toList();

  private FloatKernels() {}

  /** See {@link Storage#exchange}. */
  static void exchange(float[] x, int laneBit, int stride, int base, int[] offsets) {
    VectorShuffle<Float> flip = FLIPS.get(laneBit);
    VectorMask<Float> set = SET.get(laneBit);
    for (int offset : offsets) {
      int i = base + offset;
      var low = FloatVector.fromArray(S, x, i);
      var high = FloatVector.fromArray(S, x, i + stride);
      var moved = high.blend(low, set).rearrange(flip);
      low.blend(moved, set).intoArray(x, i);
      moved.blend(high, set).intoArray(x, i + stride);
    }
  }

  /** Applies a complex 4 × 4 matrix m; imaginary parts lie {@code im} after the real ones. */
  static void complex(
      float[] x, int im, float[] m, int first, int second, int base, int[] offsets) {
    for (int offset : offsets) {
      int i = base + offset;
      var re0 = FloatVector.fromArray(S, x, i);
      var im0 = FloatVector.fromArray(S, x, i + im);
      var re1 = FloatVector.fromArray(S, x, i + second);
      var im1 = FloatVector.fromArray(S, x, i + second + im);
      var re2 = FloatVector.fromArray(S, x, i + first);
      var im2 = FloatVector.fromArray(S, x, i + first + im);
      var re3 = FloatVector.fromArray(S, x, i + first + second);
      var im3 = FloatVector.fromArray(S, x, i + first + second + im);
      for (int row = 0; row < 4; row++) {
        var a0 = FloatVector.broadcast(S, m[8 * row]);
        var b0 = FloatVector.broadcast(S, m[8 * row + 1]);
        var a1 = FloatVector.broadcast(S, m[8 * row + 2]);
        var b1 = FloatVector.broadcast(S, m[8 * row + 3]);
        var a2 = FloatVector.broadcast(S, m[8 * row + 4]);
        var b2 = FloatVector.broadcast(S, m[8 * row + 5]);
        var a3 = FloatVector.broadcast(S, m[8 * row + 6]);
        var b3 = FloatVector.broadcast(S, m[8 * row + 7]);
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
}
