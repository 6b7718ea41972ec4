package org.scrambler.averaged.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Basis;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.bases.Cluster;
import org.scrambler.bases.Permutation;
import org.scrambler.bases.Spin;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;

class ReplicaModelsTest {
  private static final Chain QUBITS = new Chain(4, 2);

  private static Gates xyz(double ax, double ay, double az) {
    return new Xyz().gates(Settings.of(QUBITS, Map.of("ax", ax, "ay", ay, "az", az)));
  }

  private static Measurement otoc(Chain chain, int order) {
    return new Otoc().measurement(Settings.of(chain, Map.of("order", order)));
  }

  private static Experiment experiment(
      Chain chain, Gates gates, Basis basis, Measurement measurement, Channel noise) {
    Settings none = Settings.of(chain, Map.of());
    return new Experiment(
        chain,
        8,
        new Brickwork().schedule(none, new Open().bonds(none)),
        gates,
        () -> basis.states(none, measurement.order()),
        measurement,
        Optional.ofNullable(noise),
        1e-3,
        OptionalInt.empty(),
        1);
  }

  private static double[][] matrix(Chain chain, Gates gates, Basis basis, Channel noise) {
    return ReplicaModels.inBasis(experiment(chain, gates, basis, otoc(chain, 2), noise)).gate();
  }

  private static void assertClose(double[][] actual, double[][] expected) {
    for (int row = 0; row < expected.length; row++) {
      assertThat(actual[row]).containsExactly(expected[row], within(1e-14));
    }
  }

  /** The value after some layers, by a vector of all coefficients; the bra is taken as complex. */
  private static double value(ReplicaModel model, int layers) {
    int d = model.dimension();
    int size = (int) Math.pow(d, model.sites());
    double[][] parts = new double[2][size];
    for (int z = 0; z < size; z++) {
      parts[0][z] = product(model.ket(), z).real();
      parts[1][z] = product(model.ket(), z).imaginary();
    }
    for (int n = 0; n < layers; n++) {
      for (Bond bond : model.schedule().layer(n).bonds()) {
        parts[0] = apply(model, bond, parts[0]);
        parts[1] = apply(model, bond, parts[1]);
      }
    }
    return IntStream.range(0, size)
        .mapToDouble(
            z -> product(model.bra(), z).times(new Complex(parts[0][z], parts[1][z])).real())
        .sum();
  }

  private static Complex product(List<SiteVector> sites, int z) {
    Complex product = Complex.of(1);
    int rest = z;
    for (SiteVector site : sites) {
      int state = rest % site.real().length;
      product = product.times(new Complex(site.real()[state], site.imaginary()[state]));
      rest /= site.real().length;
    }
    return product;
  }

  private static double[] apply(ReplicaModel model, Bond bond, double[] vector) {
    int d = model.dimension();
    int first = (int) Math.pow(d, bond.first());
    int second = (int) Math.pow(d, bond.second());
    double[] next = new double[vector.length];
    for (int z = 0; z < vector.length; z++) {
      int a = z / first % d;
      int b = z / second % d;
      for (int old = 0; old < d * d; old++) {
        next[z] +=
            model.gate()[a * d + b][old]
                * vector[z + (old / d - a) * first + (old % d - b) * second];
      }
    }
    return next;
  }

  @Property(seed = "11", tries = 40)
  void theSpinMatrixIsThePapers(
      @ForAll @DoubleRange(min = -2, max = 2) double ax,
      @ForAll @DoubleRange(min = -2, max = 2) double ay,
      @ForAll @DoubleRange(min = -2, max = 2) double az) {
    double x = Math.cos(Math.PI * ax);
    double y = Math.cos(Math.PI * ay);
    double z = Math.cos(Math.PI * az);
    double u = x + y + z;
    double v = x * y + y * z + z * x;
    double h = (3 - v) / 9;
    double stay = (3 + 6 * u + 5 * v) / 36;
    double hop = (3 - 6 * u + 5 * v) / 36;
    assertClose(
        matrix(QUBITS, xyz(ax, ay, az), new Spin(), null),
        new double[][] {{1, h, h, 0}, {0, stay, hop, 0}, {0, hop, stay, 0}, {0, h, h, 1}});
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 64})
  void haarGatesMoveAWallAndNothingElse(int q) {
    Chain chain = new Chain(4, q);
    Gates haar = new Haar().gates(Settings.of(chain, Map.of()));
    double h = q / (q * q + 1.0);
    double[][] gate =
        ReplicaModels.of(experiment(chain, haar, new Cluster(), otoc(chain, 2), null)).gate();
    assertClose(gate, new double[][] {{1, h, h, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}, {0, h, h, 1}});
    assertThat(gate[1]).containsOnly(0);
    assertThat(gate[0][0]).isEqualTo(1);
  }

  @Test
  void theClusterMatrixOfADualUnitaryGateIsStochastic() {
    double hop = (2 - Math.cos(Math.PI * 0.3)) / 3;
    double merge = (1 - hop) / 3;
    assertClose(
        matrix(QUBITS, xyz(1, 1, 0.3), new Cluster(), null),
        new double[][] {
          {1, 0, 0, 0}, {0, 0, hop, merge}, {0, hop, 0, merge}, {0, 1 - hop, 1 - hop, 1 - 2 * merge}
        });
  }

  @Property(seed = "12", tries = 20)
  void noiseDampsAnOccupiedSiteBeforeTheGate(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double p) {
    Gates gates = xyz(0.9, 0.6, 0.2);
    double[][] expected = matrix(QUBITS, gates, new Cluster(), null);
    double keep = (1 + 2 * (1 - 2 * p) * (1 - 2 * p)) / 3;
    for (double[] row : expected) {
      Arrays.setAll(row, old -> row[old] * Math.pow(keep, Integer.bitCount(old)));
    }
    Channel dephasing = new Dephasing().channel(Settings.of(QUBITS, Map.of("p", p)));
    Channel depolarizing =
        new Depolarizing().channel(Settings.of(QUBITS, Map.of("p", 1 - Math.sqrt(keep))));
    assertClose(matrix(QUBITS, gates, new Cluster(), dephasing), expected);
    assertClose(matrix(QUBITS, gates, new Cluster(), depolarizing), expected);
  }

  @Test
  void aCertainPhaseFlipIsNoNoise() {
    Channel flip = new Dephasing().channel(Settings.of(QUBITS, Map.of("p", 1)));
    ReplicaModel model =
        ReplicaModels.of(experiment(QUBITS, xyz(1, 1, 0.5), new Spin(), otoc(QUBITS, 2), flip));
    assertThat(model.vacua()).hasSize(2);
    assertThat(model.lateTimeValue().doubleValue()).isCloseTo(-1 / 255.0, within(1e-17));
  }

  /** The real part of the matrix in the permutation frame would give −0.0222031 at t = 4. */
  @Test
  void aChiralGateKeepsItsImaginaryPart() {
    ReplicaModel model =
        ReplicaModels.of(
            experiment(QUBITS, xyz(0.5, 0.5, 0.5), new Permutation(), otoc(QUBITS, 4), null));
    assertThat(model.isReal()).isFalse();
    assertThat(model.dimension()).isEqualTo(14);
    assertThat(value(model, 4)).isCloseTo(0.0042726, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "otoc, 2, 3, 3",
    "otoc, 4, 2, 2",
    "otoc, 4, 3, 2",
    "purity, 2, 3, 3",
    "purity, 3, 3, 2",
    "purity, 3, 3, 3",
    "purity, 4, 3, 2",
    "one-point, 2, 3, 3"
  })
  void aLongHaarCircuitEndsAtTheLateTimeValue(String name, int order, int sites, int q) {
    Chain chain = new Chain(sites, q);
    Observable observable =
        Map.of("otoc", new Otoc(), "purity", new Purity(), "one-point", new OnePoint()).get(name);
    Measurement measurement = observable.measurement(Settings.of(chain, Map.of("order", order)));
    Gates haar = new Haar().gates(Settings.of(chain, Map.of()));
    ReplicaModel model =
        ReplicaModels.of(experiment(chain, haar, new Permutation(), measurement, null));
    assertThat(model.isReal()).isTrue();
    assertThat(value(model, 80)).isCloseTo(model.lateTimeValue().doubleValue(), within(1e-10));
  }

  @Test
  void anOddOrderIsExplained() {
    assertThatThrownBy(
            () ->
                ReplicaModels.of(
                    experiment(QUBITS, xyz(1, 1, 0.5), new Permutation(), otoc(QUBITS, 3), null)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("zero at every time");
  }

  @Test
  void aDrawWithoutAnAverageIsRefused() {
    Gates drawn = Gates.drawn(random -> ComplexMatrix.identity(4));
    assertThatThrownBy(
            () -> ReplicaModels.of(experiment(QUBITS, drawn, new Spin(), otoc(QUBITS, 2), null)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("dynamics = sampled");
  }
}
