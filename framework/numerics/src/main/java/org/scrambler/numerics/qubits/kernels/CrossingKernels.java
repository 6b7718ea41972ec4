package org.scrambler.numerics.qubits.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD loops of a {@code Crossing}, with the numbers m of {@code Crossing.coefficients}. The
 * amplitude numbered 2a + b has a on the first bit and b on the second. The JIT needs each type and
 * each direction spelt out.
 */
public final class CrossingKernels {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private CrossingKernels() {}

  /** Swaps, multiplies by the phases, and rotates. */
  public static void forward(
      double[] x, int plane, double[] m, int first, int second, int base, int[] offsets) {
    var t1 = DoubleVector.broadcast(DOUBLES, m[8]);
    var t2 = DoubleVector.broadcast(DOUBLES, m[9]);
    var u1 = t1.neg();
    var u2 = t2.neg();
    for (int offset : offsets) {
      int i = base + offset;
      var re = DoubleVector.fromArray(DOUBLES, x, i);
      var im = DoubleVector.fromArray(DOUBLES, x, i + plane);
      var cos = DoubleVector.broadcast(DOUBLES, m[0]);
      var re0 = im.fma(DoubleVector.broadcast(DOUBLES, m[10]), re.mul(cos));
      var im0 = re.fma(DoubleVector.broadcast(DOUBLES, m[1]), im.mul(cos));
      re = DoubleVector.fromArray(DOUBLES, x, i + first);
      im = DoubleVector.fromArray(DOUBLES, x, i + first + plane);
      cos = DoubleVector.broadcast(DOUBLES, m[2]);
      var re1 = im.fma(DoubleVector.broadcast(DOUBLES, m[11]), re.mul(cos));
      var im1 = re.fma(DoubleVector.broadcast(DOUBLES, m[3]), im.mul(cos));
      re = DoubleVector.fromArray(DOUBLES, x, i + second);
      im = DoubleVector.fromArray(DOUBLES, x, i + second + plane);
      cos = DoubleVector.broadcast(DOUBLES, m[4]);
      var re2 = im.fma(DoubleVector.broadcast(DOUBLES, m[12]), re.mul(cos));
      var im2 = re.fma(DoubleVector.broadcast(DOUBLES, m[5]), im.mul(cos));
      re = DoubleVector.fromArray(DOUBLES, x, i + first + second);
      im = DoubleVector.fromArray(DOUBLES, x, i + first + second + plane);
      cos = DoubleVector.broadcast(DOUBLES, m[6]);
      var re3 = im.fma(DoubleVector.broadcast(DOUBLES, m[13]), re.mul(cos));
      var im3 = re.fma(DoubleVector.broadcast(DOUBLES, m[7]), im.mul(cos));
      var kept = re0;
      re0 = re2.fma(t1, re0);
      re2 = kept.fma(u1, re2);
      kept = re1;
      re1 = re3.fma(t1, re1);
      re3 = kept.fma(u1, re3);
      re1.fma(t2, re0).intoArray(x, i);
      re0.fma(u2, re1).intoArray(x, i + second);
      re3.fma(t2, re2).intoArray(x, i + first);
      re2.fma(u2, re3).intoArray(x, i + first + second);
      kept = im0;
      im0 = im2.fma(t1, im0);
      im2 = kept.fma(u1, im2);
      kept = im1;
      im1 = im3.fma(t1, im1);
      im3 = kept.fma(u1, im3);
      im1.fma(t2, im0).intoArray(x, i + plane);
      im0.fma(u2, im1).intoArray(x, i + second + plane);
      im3.fma(t2, im2).intoArray(x, i + first + plane);
      im2.fma(u2, im3).intoArray(x, i + first + second + plane);
    }
  }

  /** Rotates, multiplies by the phases, and swaps. */
  public static void backward(
      double[] x, int plane, double[] m, int first, int second, int base, int[] offsets) {
    var t1 = DoubleVector.broadcast(DOUBLES, m[8]);
    var t2 = DoubleVector.broadcast(DOUBLES, m[9]);
    var u1 = t1.neg();
    var u2 = t2.neg();
    for (int offset : offsets) {
      int i = base + offset;
      var re0 = DoubleVector.fromArray(DOUBLES, x, i);
      var re1 = DoubleVector.fromArray(DOUBLES, x, i + second);
      var re2 = DoubleVector.fromArray(DOUBLES, x, i + first);
      var re3 = DoubleVector.fromArray(DOUBLES, x, i + first + second);
      var kept = re0;
      re0 = re2.fma(t1, re0);
      re2 = kept.fma(u1, re2);
      kept = re1;
      re1 = re3.fma(t1, re1);
      re3 = kept.fma(u1, re3);
      kept = re0;
      re0 = re1.fma(t2, re0);
      re1 = kept.fma(u2, re1);
      kept = re2;
      re2 = re3.fma(t2, re2);
      re3 = kept.fma(u2, re3);
      var im0 = DoubleVector.fromArray(DOUBLES, x, i + plane);
      var im1 = DoubleVector.fromArray(DOUBLES, x, i + second + plane);
      var im2 = DoubleVector.fromArray(DOUBLES, x, i + first + plane);
      var im3 = DoubleVector.fromArray(DOUBLES, x, i + first + second + plane);
      kept = im0;
      im0 = im2.fma(t1, im0);
      im2 = kept.fma(u1, im2);
      kept = im1;
      im1 = im3.fma(t1, im1);
      im3 = kept.fma(u1, im3);
      kept = im0;
      im0 = im1.fma(t2, im0);
      im1 = kept.fma(u2, im1);
      kept = im2;
      im2 = im3.fma(t2, im2);
      im3 = kept.fma(u2, im3);
      var cos = DoubleVector.broadcast(DOUBLES, m[0]);
      im0.fma(DoubleVector.broadcast(DOUBLES, m[10]), re0.mul(cos)).intoArray(x, i);
      re0.fma(DoubleVector.broadcast(DOUBLES, m[1]), im0.mul(cos)).intoArray(x, i + plane);
      cos = DoubleVector.broadcast(DOUBLES, m[2]);
      im1.fma(DoubleVector.broadcast(DOUBLES, m[11]), re1.mul(cos)).intoArray(x, i + first);
      re1.fma(DoubleVector.broadcast(DOUBLES, m[3]), im1.mul(cos)).intoArray(x, i + first + plane);
      cos = DoubleVector.broadcast(DOUBLES, m[4]);
      im2.fma(DoubleVector.broadcast(DOUBLES, m[12]), re2.mul(cos)).intoArray(x, i + second);
      re2.fma(DoubleVector.broadcast(DOUBLES, m[5]), im2.mul(cos)).intoArray(x, i + second + plane);
      cos = DoubleVector.broadcast(DOUBLES, m[6]);
      im3.fma(DoubleVector.broadcast(DOUBLES, m[13]), re3.mul(cos))
          .intoArray(x, i + first + second);
      re3.fma(DoubleVector.broadcast(DOUBLES, m[7]), im3.mul(cos))
          .intoArray(x, i + first + second + plane);
    }
  }

  /** Swaps, multiplies by the phases, and rotates. */
  public static void forward(
      float[] x, int plane, float[] m, int first, int second, int base, int[] offsets) {
    var t1 = FloatVector.broadcast(FLOATS, m[8]);
    var t2 = FloatVector.broadcast(FLOATS, m[9]);
    var u1 = t1.neg();
    var u2 = t2.neg();
    for (int offset : offsets) {
      int i = base + offset;
      var re = FloatVector.fromArray(FLOATS, x, i);
      var im = FloatVector.fromArray(FLOATS, x, i + plane);
      var cos = FloatVector.broadcast(FLOATS, m[0]);
      var re0 = im.fma(FloatVector.broadcast(FLOATS, m[10]), re.mul(cos));
      var im0 = re.fma(FloatVector.broadcast(FLOATS, m[1]), im.mul(cos));
      re = FloatVector.fromArray(FLOATS, x, i + first);
      im = FloatVector.fromArray(FLOATS, x, i + first + plane);
      cos = FloatVector.broadcast(FLOATS, m[2]);
      var re1 = im.fma(FloatVector.broadcast(FLOATS, m[11]), re.mul(cos));
      var im1 = re.fma(FloatVector.broadcast(FLOATS, m[3]), im.mul(cos));
      re = FloatVector.fromArray(FLOATS, x, i + second);
      im = FloatVector.fromArray(FLOATS, x, i + second + plane);
      cos = FloatVector.broadcast(FLOATS, m[4]);
      var re2 = im.fma(FloatVector.broadcast(FLOATS, m[12]), re.mul(cos));
      var im2 = re.fma(FloatVector.broadcast(FLOATS, m[5]), im.mul(cos));
      re = FloatVector.fromArray(FLOATS, x, i + first + second);
      im = FloatVector.fromArray(FLOATS, x, i + first + second + plane);
      cos = FloatVector.broadcast(FLOATS, m[6]);
      var re3 = im.fma(FloatVector.broadcast(FLOATS, m[13]), re.mul(cos));
      var im3 = re.fma(FloatVector.broadcast(FLOATS, m[7]), im.mul(cos));
      var kept = re0;
      re0 = re2.fma(t1, re0);
      re2 = kept.fma(u1, re2);
      kept = re1;
      re1 = re3.fma(t1, re1);
      re3 = kept.fma(u1, re3);
      re1.fma(t2, re0).intoArray(x, i);
      re0.fma(u2, re1).intoArray(x, i + second);
      re3.fma(t2, re2).intoArray(x, i + first);
      re2.fma(u2, re3).intoArray(x, i + first + second);
      kept = im0;
      im0 = im2.fma(t1, im0);
      im2 = kept.fma(u1, im2);
      kept = im1;
      im1 = im3.fma(t1, im1);
      im3 = kept.fma(u1, im3);
      im1.fma(t2, im0).intoArray(x, i + plane);
      im0.fma(u2, im1).intoArray(x, i + second + plane);
      im3.fma(t2, im2).intoArray(x, i + first + plane);
      im2.fma(u2, im3).intoArray(x, i + first + second + plane);
    }
  }

  /** Rotates, multiplies by the phases, and swaps. */
  public static void backward(
      float[] x, int plane, float[] m, int first, int second, int base, int[] offsets) {
    var t1 = FloatVector.broadcast(FLOATS, m[8]);
    var t2 = FloatVector.broadcast(FLOATS, m[9]);
    var u1 = t1.neg();
    var u2 = t2.neg();
    for (int offset : offsets) {
      int i = base + offset;
      var re0 = FloatVector.fromArray(FLOATS, x, i);
      var re1 = FloatVector.fromArray(FLOATS, x, i + second);
      var re2 = FloatVector.fromArray(FLOATS, x, i + first);
      var re3 = FloatVector.fromArray(FLOATS, x, i + first + second);
      var kept = re0;
      re0 = re2.fma(t1, re0);
      re2 = kept.fma(u1, re2);
      kept = re1;
      re1 = re3.fma(t1, re1);
      re3 = kept.fma(u1, re3);
      kept = re0;
      re0 = re1.fma(t2, re0);
      re1 = kept.fma(u2, re1);
      kept = re2;
      re2 = re3.fma(t2, re2);
      re3 = kept.fma(u2, re3);
      var im0 = FloatVector.fromArray(FLOATS, x, i + plane);
      var im1 = FloatVector.fromArray(FLOATS, x, i + second + plane);
      var im2 = FloatVector.fromArray(FLOATS, x, i + first + plane);
      var im3 = FloatVector.fromArray(FLOATS, x, i + first + second + plane);
      kept = im0;
      im0 = im2.fma(t1, im0);
      im2 = kept.fma(u1, im2);
      kept = im1;
      im1 = im3.fma(t1, im1);
      im3 = kept.fma(u1, im3);
      kept = im0;
      im0 = im1.fma(t2, im0);
      im1 = kept.fma(u2, im1);
      kept = im2;
      im2 = im3.fma(t2, im2);
      im3 = kept.fma(u2, im3);
      var cos = FloatVector.broadcast(FLOATS, m[0]);
      im0.fma(FloatVector.broadcast(FLOATS, m[10]), re0.mul(cos)).intoArray(x, i);
      re0.fma(FloatVector.broadcast(FLOATS, m[1]), im0.mul(cos)).intoArray(x, i + plane);
      cos = FloatVector.broadcast(FLOATS, m[2]);
      im1.fma(FloatVector.broadcast(FLOATS, m[11]), re1.mul(cos)).intoArray(x, i + first);
      re1.fma(FloatVector.broadcast(FLOATS, m[3]), im1.mul(cos)).intoArray(x, i + first + plane);
      cos = FloatVector.broadcast(FLOATS, m[4]);
      im2.fma(FloatVector.broadcast(FLOATS, m[12]), re2.mul(cos)).intoArray(x, i + second);
      re2.fma(FloatVector.broadcast(FLOATS, m[5]), im2.mul(cos)).intoArray(x, i + second + plane);
      cos = FloatVector.broadcast(FLOATS, m[6]);
      im3.fma(FloatVector.broadcast(FLOATS, m[13]), re3.mul(cos)).intoArray(x, i + first + second);
      re3.fma(FloatVector.broadcast(FLOATS, m[7]), im3.mul(cos))
          .intoArray(x, i + first + second + plane);
    }
  }
}
