package org.scrambler.averaged.plain.ladder;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.averaged.model.SiteVector;

/** An invertible linear map of one site's coordinates, and what it makes of covectors and gates. */
final class CoordinateChange {
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj inverse;

  /** Takes the matrix as [new][old]. */
  CoordinateChange(double[][] rows) {
    matrix = new DMatrixRMaj(rows);
    inverse = matrix.copy();
    if (!CommonOps_DDRM.invert(inverse)) {
      throw new ArithmeticException("the states of a site are not independent");
    }
  }

  /** Returns the map that applies {@code first} and then this. */
  CoordinateChange after(CoordinateChange first) {
    return new CoordinateChange(times(matrix, first.matrix).get2DData());
  }

  double[] vector(double[] old) {
    return times(matrix, new DMatrixRMaj(old)).data;
  }

  double[] covector(double[] old) {
    return CommonOps_DDRM.multTransA(inverse, new DMatrixRMaj(old), null).data;
  }

  List<double[]> vectors(List<double[]> sites) {
    return siteBySite(sites, this::vector);
  }

  List<SiteVector> covectors(List<SiteVector> sites) {
    return siteBySite(
        sites, site -> new SiteVector(covector(site.real()), covector(site.imaginary())));
  }

  /** Returns a map of two sites in the new coordinates. */
  double[][] gate(double[][] old) {
    DMatrixRMaj there = CommonOps_DDRM.kron(matrix, matrix, null);
    DMatrixRMaj back = CommonOps_DDRM.kron(inverse, inverse, null);
    return times(there, times(new DMatrixRMaj(old), back)).get2DData();
  }

  /** Returns a bilinear form in new coordinates: those of {@code left} for its rows. */
  double[][] form(CoordinateChange left, double[][] old) {
    return CommonOps_DDRM.multTransA(left.inverse, times(new DMatrixRMaj(old), inverse), null)
        .get2DData();
  }

  static double[][] identity(int d) {
    return CommonOps_DDRM.identity(d).get2DData();
  }

  static double[][] transposed(double[][] rows) {
    return CommonOps_DDRM.transpose(new DMatrixRMaj(rows), null).get2DData();
  }

  static double product(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  static double length(double[] x) {
    return Math.sqrt(product(x, x));
  }

  static double[] scaled(double factor, double[] x) {
    return Arrays.stream(x).map(entry -> factor * entry).toArray();
  }

  /** Returns x + factor · y. */
  static double[] plus(double[] x, double factor, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] + factor * y[i]).toArray();
  }

  /** Adds what is new in a vector of length 1 or less to an orthonormal list, if enough is. */
  static void extend(List<double[]> basis, double[] candidate) {
    double[] rest = candidate;
    for (int turn = 0; turn < 2; turn++) {
      for (double[] earlier : basis) {
        rest = plus(rest, -product(earlier, rest), earlier);
      }
    }
    // Among the d columns of a projector, one has at least 1/d of its squared length left.
    if (product(rest, rest) > 0.1 / rest.length) {
      basis.add(scaled(1 / length(rest), rest));
    }
  }

  /** Long chains repeat a few states, so each is converted once. */
  static <A, B> List<B> siteBySite(List<A> sites, Function<A, B> convert) {
    Map<A, B> known = new IdentityHashMap<>();
    return sites.stream().map(site -> known.computeIfAbsent(site, convert)).toList();
  }

  private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }
}
