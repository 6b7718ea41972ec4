package org.scrambler.benchmarks.mps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.scrambler.numerics.linear.PivotedQr;
import org.scrambler.numerics.linear.Products;

/** The kernels of the mps engine and EJML's, on a square matrix of which a cutoff keeps half. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class LinearKernels {
  static final List<String> SIZES = List.of("48", "192");

  /** Each kernel, and what it replaces. */
  static final List<Map.Entry<String, String>> RIVALS =
      List.of(
          Map.entry("qr", "ejmlQr"),
          Map.entry("qr", "ejmlSvd"),
          Map.entry("product", "ejmlProduct"));

  private static final double CUTOFF = 1e-6;

  /** The number of rows. */
  @Param({"48", "192"})
  public int size;

  private final PivotedQr ours = new PivotedQr();
  private final QRColPivDecompositionHouseholderColumn_DDRM householder =
      new QRColPivDecompositionHouseholderColumn_DDRM();
  private final SingularValueDecomposition_F64<DMatrixRMaj> svd =
      DecompositionFactory_DDRM.svd(true, true, true);
  private final DMatrixRMaj result = new DMatrixRMaj(1, 1);
  private DMatrixRMaj matrix = new DMatrixRMaj(1, 1);
  private double[] padded = {};
  private double[] target = {};

  /** Draws the matrix. */
  @Setup
  public void prepare() {
    double[] values = new double[size];
    Arrays.setAll(values, k -> Math.pow(CUTOFF, 2.0 * k / size));
    matrix = RandomMatrices_DDRM.singular(size, size, new Random(1), values);
    padded = Arrays.copyOf(matrix.data, size * size + Products.SLACK);
    target = Products.allocate(size * size);
    householder.setSingularThreshold(CUTOFF);
  }

  /** Cuts the matrix by Gram–Schmidt. */
  @Benchmark
  public int qr() {
    ours.reshape(size, size);
    for (int row = 0; row < size; row++) {
      ours.setRow(row, padded, row * size);
    }
    return ours.factor(CUTOFF, 0, size);
  }

  /** Cuts it by EJML's pivoted QR, which stops at the same cutoff. */
  @Benchmark
  public DMatrixRMaj ejmlQr() {
    householder.decompose(matrix);
    householder.getR(result, true);
    return householder.getQ(result, true);
  }

  /** Factors it by EJML's SVD. */
  @Benchmark
  public boolean ejmlSvd() {
    result.setTo(matrix);
    return svd.decompose(result);
  }

  /** Squares it. */
  @Benchmark
  public double[] product() {
    Products.multiply(size, size, size, padded, 0, size, 1, padded, 0, target, 0);
    return target;
  }

  /** Squares it by EJML. */
  @Benchmark
  public DMatrixRMaj ejmlProduct() {
    return CommonOps_DDRM.mult(matrix, matrix, result);
  }
}
