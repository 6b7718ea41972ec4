package org.scrambler.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class PivotedQrTest {
  @Property(tries = 40, seed = "1")
  void meetsTheCutoffWithOrthonormalColumns(
      @ForAll @IntRange(min = 1, max = 50) int rows,
      @ForAll @IntRange(min = 1, max = 50) int columns,
      @ForAll @IntRange(min = 1, max = 14) int digits,
      @ForAll long seed) {
    DMatrixRMaj a = graded(rows, columns, 0.4, seed);
    PivotedQr qr = loaded(Kernels.BEST, a);
    double cutoff = Math.pow(10, -digits);

    int rank = qr.factor(cutoff, 0, 100);

    assertThat(distance(a, qr, rank)).isCloseTo(qr.remainder(), within(2e-15));
    assertThat(qr.remainder()).isLessThanOrEqualTo(cutoff * qr.norm());
    assertThat(rank).isLessThanOrEqualTo((int) (Math.log(cutoff) / Math.log(0.4)) + 4);
    assertThat(skew(qr, rows, rank)).isLessThan(1e-5);
  }

  @Property(tries = 15, seed = "2")
  void givesTheSameBitsWithoutVectors(
      @ForAll @IntRange(min = 1, max = 40) int rows,
      @ForAll @IntRange(min = 1, max = 40) int columns,
      @ForAll long seed) {
    DMatrixRMaj a = graded(rows, columns, 0.6, seed);
    PivotedQr fast = loaded(Kernels.BEST, a);
    PivotedQr plain = loaded(new ScalarKernels(), a);

    int rank = fast.factor(1e-7, 0, 100);

    assertThat(plain.factor(1e-7, 0, 100)).isEqualTo(rank);
    assertThat(Arrays.copyOf(fast.r(), rank * columns))
        .isEqualTo(Arrays.copyOf(plain.r(), rank * columns));
  }

  @Test
  void aNearlyLowRankMatrixFallsBackAndKeepsItsAccuracy() {
    DMatrixRMaj a =
        RandomMatrices_DDRM.singular(30, 30, new Random(3), 1, 0.5, 1e-14, 1e-14, 1e-14);
    PivotedQr qr = loaded(Kernels.BEST, a);

    int rank = qr.factor(2e-15, 0, 30);

    // Gram–Schmidt alone leaves columns with a product of 10⁻² here.
    assertThat(rank).isEqualTo(5);
    assertThat(skew(qr, 30, rank)).isLessThan(1e-14);
    assertThat(distance(a, qr, rank)).isLessThan(3e-15);
  }

  @Test
  void matricesThatStallAnIterativeSvdAreFactored() {
    DMatrixRMaj ones = new DMatrixRMaj(33, 33);
    ones.fill(1);
    DMatrixRMaj kahan = new DMatrixRMaj(40, 40);
    for (int i = 0; i < 40; i++) {
      for (int j = i; j < 40; j++) {
        kahan.set(i, j, Math.pow(0.6, i) * (i == j ? 1 : -0.8));
      }
    }
    for (DMatrixRMaj a :
        new DMatrixRMaj[] {new DMatrixRMaj(9, 9), ones, kahan, CommonOps_DDRM.identity(20)}) {
      PivotedQr qr = loaded(Kernels.BEST, a);

      int rank = qr.factor(0, 0, 100);

      assertThat(distance(a, qr, rank)).isLessThanOrEqualTo(1e-14 * qr.norm());
    }
  }

  @Test
  void aScaleNearTheEndsOfADoublesRangeChangesNothing() {
    DMatrixRMaj a = graded(12, 17, 0.3, 4);
    int rank = loaded(Kernels.BEST, a).factor(1e-4, 0, 100);
    for (double scale : new double[] {0x1p-900, 0x1p900}) {
      DMatrixRMaj scaled = a.copy();
      CommonOps_DDRM.scale(scale, scaled);
      PivotedQr qr = loaded(Kernels.BEST, scaled);

      assertThat(qr.factor(1e-4, 0, 100)).isEqualTo(rank);
      assertThat(qr.norm() / scale).isCloseTo(NormOps_DDRM.normF(a), within(1e-14));
    }
  }

  @Test
  void stopsAtTheLargestRankAndSaysWhatIsLeft() {
    DMatrixRMaj a = graded(20, 20, 0.8, 5);
    PivotedQr qr = loaded(Kernels.BEST, a);

    assertThat(qr.factor(1e-9, 0, 6)).isEqualTo(6);
    assertThat(qr.remainder()).isGreaterThan(0.1).isCloseTo(distance(a, qr, 6), within(1e-14));
  }

  @Test
  void refusesAnEntryThatIsNoNumber() {
    PivotedQr qr = loaded(Kernels.BEST, new DMatrixRMaj(new double[][] {{1, Double.NaN}}));

    assertThatThrownBy(() -> qr.factor(1e-3, 0, 2)).isInstanceOf(ArithmeticException.class);
  }

  private static DMatrixRMaj graded(int rows, int columns, double ratio, long seed) {
    double[] values = new double[Math.min(rows, columns)];
    Arrays.setAll(values, k -> Math.pow(ratio, k));
    return RandomMatrices_DDRM.singular(rows, columns, new Random(seed), values);
  }

  private static PivotedQr loaded(Kernels kernels, DMatrixRMaj a) {
    PivotedQr qr = new PivotedQr(kernels);
    qr.reshape(a.numRows, a.numCols);
    for (int i = 0; i < a.numRows; i++) {
      qr.setRow(i, a.data, i * a.numCols);
    }
    return qr;
  }

  private static double distance(DMatrixRMaj a, PivotedQr qr, int rank) {
    DMatrixRMaj rest = a.copy();
    if (rank > 0) {
      CommonOps_DDRM.multAddTransA(
          -1,
          DMatrixRMaj.wrap(rank, a.numRows, qr.q()),
          DMatrixRMaj.wrap(rank, a.numCols, qr.r()),
          rest);
    }
    return NormOps_DDRM.normF(rest);
  }

  private static double skew(PivotedQr qr, int rows, int rank) {
    DMatrixRMaj columns = DMatrixRMaj.wrap(rank, rows, qr.q());
    DMatrixRMaj gram = CommonOps_DDRM.identity(rank);
    CommonOps_DDRM.multAddTransB(-1, columns, columns, gram);
    return CommonOps_DDRM.elementMaxAbs(gram);
  }
}
