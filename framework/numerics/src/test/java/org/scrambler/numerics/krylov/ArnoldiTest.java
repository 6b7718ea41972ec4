package org.scrambler.numerics.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;

class ArnoldiTest {
  private static List<Ritz> leading(DMatrixRMaj matrix, int capacity, int count, int restarts) {
    int size = matrix.numRows;
    Random random = new Random(1);
    return new Arnoldi(
            x -> CommonOps_DDRM.mult(matrix, new DMatrixRMaj(x), DMatrixRMaj.wrap(size, 1, x)),
            size,
            capacity,
            1)
        .leading(x -> Arrays.setAll(x, i -> random.nextGaussian()), count, restarts);
  }

  @Property(seed = "33", tries = 12)
  void findsTheOutermostEigenvaluesOfARandomMatrix(@ForAll long seed) {
    DMatrixRMaj matrix = RandomMatrices_DDRM.rectangle(90, 90, -0.2, 0.2, new Random(seed));
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(90, false, false);
    eigen.decompose(matrix.copy());
    double[] moduli =
        IntStream.range(0, 90)
            .mapToDouble(i -> eigen.getEigenvalue(i).getMagnitude())
            .sorted()
            .toArray();
    List<Ritz> found = leading(matrix, 40, 3, 100);
    for (int i = 0; i < 3; i++) {
      assertThat(found.get(i).modulus()).isCloseTo(moduli[89 - i], within(1e-10));
      assertThat(found.get(i).residual()).isLessThan(1e-10);
    }
  }

  @Test
  void aRunCutShortShowsItInTheResidual() {
    DMatrixRMaj matrix = RandomMatrices_DDRM.rectangle(90, 90, -0.2, 0.2, new Random(2));
    assertThat(leading(matrix, 8, 1, 0).get(0).residual()).isGreaterThan(1e-3);
  }

  @Test
  void stopsAtAnInvariantSubspace() {
    assertThat(leading(CommonOps_DDRM.diag(3, 3, 3, -1, -1), 8, 3, 10))
        .extracting(ritz -> Math.round(1e9 * ritz.real()))
        .startsWith(3_000_000_000L)
        .contains(-1_000_000_000L);
  }
}
