package org.scrambler.averaged.mps.state;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.api.Complex;
import org.scrambler.averaged.model.SiteVector;

/** Arithmetic on the complex vectors of one site. */
public final class SiteVectors {
  /** Differences below this, relative to a vector's length, are the rounding of the model. */
  public static final double ROUNDING = 1e-13;

  private SiteVectors() {}

  static SiteVector conjugate(SiteVector vector) {
    return new SiteVector(vector.real(), Arrays.stream(vector.imaginary()).map(x -> -x).toArray());
  }

  static SiteVector scaled(SiteVector vector, double factor) {
    return map(vector, part -> Arrays.stream(part).map(x -> x * factor).toArray());
  }

  static SiteVector times(DMatrixRMaj matrix, SiteVector vector) {
    return map(vector, part -> CommonOps_DDRM.mult(matrix, new DMatrixRMaj(part), null).data);
  }

  /** Returns Σ x y, with nothing conjugated. */
  public static Complex product(SiteVector x, SiteVector y) {
    Complex sum = Complex.of(0);
    for (int s = 0; s < x.real().length; s++) {
      sum = sum.plus(entry(x, s).times(entry(y, s)));
    }
    return sum;
  }

  static double length(SiteVector vector) {
    return Math.sqrt(product(conjugate(vector), vector).real());
  }

  /** Returns whether one vector is a complex multiple of the other, but for rounding. */
  public static boolean parallel(SiteVector x, SiteVector y) {
    double length = length(y);
    Complex share = product(conjugate(y), x).times(-1 / (length * length));
    double allowed = ROUNDING * length(x);
    return IntStream.range(0, x.real().length)
        .allMatch(s -> entry(x, s).plus(entry(y, s).times(share)).abs() <= allowed);
  }

  private static Complex entry(SiteVector vector, int s) {
    return new Complex(vector.real()[s], vector.imaginary()[s]);
  }

  private static SiteVector map(SiteVector vector, UnaryOperator<double[]> each) {
    return new SiteVector(each.apply(vector.real()), each.apply(vector.imaginary()));
  }
}
