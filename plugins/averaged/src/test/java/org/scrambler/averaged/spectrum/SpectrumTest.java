package org.scrambler.averaged.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Point;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.dense.Layers;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.numerics.tensor.SiteTensor;

class SpectrumTest {
  private static List<Eigenvalue> eigenvalues(String line) {
    return new Case(line).run().eigenvalues();
  }

  /** Returns the moduli below 1 of the whole matrix, falling. */
  private static List<Double> slowModuli(ReplicaModel model) {
    int size = SiteTensor.power(model.dimension(), model.sites());
    double[][] transpose = new double[size][size];
    Layers layers = new Layers(model);
    for (int z = 0; z < size; z++) {
      transpose[z][z] = 1;
      for (int n = 0; n < model.schedule().period().size(); n++) {
        layers.forward(n, new SiteTensor(transpose[z], model.dimension(), model.sites()), 1);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, false);
    assertThat(eigen.decompose(new DMatrixRMaj(transpose))).isTrue();
    return IntStream.range(0, size)
        .mapToObj(eigen::getEigenvalue)
        .map(Complex_F64::getMagnitude)
        .filter(modulus -> modulus < 1 - 1e-9)
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=8 xyz=1,1,0.5",
        "sites=8 xyz=1,1,0.2 periodic",
        "sites=7 xyz=1,1,0.7 staircase periodic",
        "sites=7 xyz=0.9,0.6,0.2 noise=0.05",
        "sites=3 xyz=0.9,0.6,0.2 purity order=3",
        "sites=3 xyz=1,1,0.5",
        "sites=2 xyz=1,1,0.5"
      })
  void theLeadingEigenvalueIsThatOfTheWholeMatrix(String line) {
    Eigenvalue leading = eigenvalues(line + " eigenvalues=2").get(0);
    assertThat(leading.value().abs())
        .isCloseTo(slowModuli(new Case(line).model()).get(0), within(leading.error() + 1e-13));
    assertThat(leading.error()).isLessThan(1e-8);
    assertThat(leading.residual()).isLessThan(1e-10);
    assertThat(leading.resolved()).isTrue();
  }

  @Test
  void haarGatesHaveTheEigenvaluesOfAWanderingWall() {
    List<Eigenvalue> found = eigenvalues("sites=12 haar eigenvalues=2");
    assertThat(found).hasSize(2).allMatch(Eigenvalue::resolved);
    assertThat(found.get(0).value().real())
        .isCloseTo(Math.pow(0.8 * Math.cos(Math.PI / 12), 2), within(1e-10));
  }

  @Test
  void theGapIsTheLateRateOfTheSeries() {
    String line = "sites=6 steps=3000 xyz=0.9,0.6,0.2 eigenvalues=1";
    List<Point> series = new Case(line).series();
    assertThat(series.get(3000).deviation().dividedBy(series.get(2998).deviation()).doubleValue())
        .isCloseTo(eigenvalues(line).get(0).value().abs(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xyz=1,1,1", "xyz=0,0,0"})
  void aGateThatDoesNotScrambleHasNoGap(String gate) {
    assertThat(eigenvalues("sites=8 eigenvalues=3 " + gate))
        .isNotEmpty()
        .allSatisfy(found -> assertThat(found.value().abs()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void aChainThatIsScrambledAtOnceHasOnlyZero() {
    assertThat(eigenvalues("sites=2 haar eigenvalues=3"))
        .singleElement()
        .satisfies(found -> assertThat(found.value().abs()).isZero());
  }
}
