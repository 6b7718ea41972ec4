package org.scrambler.ensembles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Gates;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.numerics.RandomStreams;

class EnsemblesTest {
  private static final List<Bond> BONDS = List.of(new Bond(0, 1), new Bond(1, 2), new Bond(2, 0));

  private static Gates gates(Ensemble ensemble, Map<String, ?> options) {
    return ensemble.gates(Settings.of(new Chain(3, 2), options));
  }

  private static ComplexMatrix gate(Ensemble ensemble, Map<String, ?> options) {
    return gates(ensemble, options).draw(BONDS, new Random(1)).get(0);
  }

  /** exp(i H), by its series. */
  private static ComplexMatrix exponential(ComplexMatrix hamiltonian) {
    ComplexMatrix term = ComplexMatrix.identity(hamiltonian.size());
    ComplexMatrix sum = term;
    for (int n = 1; n < 60; n++) {
      term = term.times(hamiltonian).times(new Complex(0, 1.0 / n));
      sum = sum.plus(term);
    }
    return sum;
  }

  private static ComplexMatrix couplings(double ax, double ay, double az) {
    return Stream.of(
            ComplexMatrix.X.tensor(ComplexMatrix.X).times(ax),
            ComplexMatrix.Y.tensor(ComplexMatrix.Y).times(ay),
            ComplexMatrix.Z.tensor(ComplexMatrix.Z).times(az))
        .reduce(ComplexMatrix::plus)
        .orElseThrow()
        .times(Math.PI / 4);
  }

  private static ComplexMatrix kick(double phi) {
    return exponential(
        ComplexMatrix.X.times(Math.sin(phi)).plus(ComplexMatrix.Z.times(Math.cos(phi))));
  }

  @Test
  void xyzIsTheExponentialOfItsCouplings() {
    ComplexMatrix gate = gate(new Xyz(), Map.of("ax", 0.9, "ay", -0.6, "az", 0.2));
    assertThat(gate.distance(exponential(couplings(0.9, -0.6, 0.2)))).isLessThan(1e-14);
  }

  @Test
  void fsimHasItsSigns() {
    ComplexMatrix gate = gate(new Fsim(), Map.of("theta", 0.4, "phi", 0.3));
    assertThat(gate.get(1, 2).imaginary()).isCloseTo(-Math.sin(0.4), within(1e-15));
    assertThat(gate.get(3, 3).imaginary()).isCloseTo(-Math.sin(0.3), within(1e-15));
  }

  @Test
  void eachSiteKeepsItsKickOnEveryBond() {
    List<ComplexMatrix> gates =
        gates(new KickedXxz(), Map.of("az", 0.5, "phi", List.of(0.3, 2.1, 4.4)))
            .draw(BONDS, new Random(1));
    ComplexMatrix expected =
        exponential(couplings(-1, -1, -0.5)).times(kick(4.4).tensor(kick(0.3)));
    assertThat(gates.get(2).distance(expected)).isLessThan(1e-14);
  }

  @Test
  void randomKicksAreSharedByACircuitOrByASite() {
    Gates one = gates(new KickedXxz(), Map.of("az", 0.5, "phi", "Random"));
    assertThat(Set.copyOf(one.draw(BONDS, new Random(1)))).hasSize(1);
    assertThat(one.draw(BONDS, new Random(1))).isNotEqualTo(one.draw(BONDS, new Random(2)));
    List<Double> angles = new Random(1).doubles(3).map(x -> 2 * Math.PI * x).boxed().toList();
    assertThat(
            gates(new KickedXxz(), Map.of("az", 0.5, "phi", "random-per-site"))
                .draw(BONDS, new Random(1)))
        .isEqualTo(
            gates(new KickedXxz(), Map.of("az", 0.5, "phi", angles)).draw(BONDS, new Random(1)));
  }

  @Test
  void aTypedMatrixIsMadeUnitaryOrRefused() {
    Function<Double, Map<String, ?>> hadamard =
        h ->
            Map.of(
                "real",
                List.of(
                    List.of(1, 0, 0, 0),
                    List.of(0, h, h, 0),
                    List.of(0, h, -h, 0),
                    List.of(0, 0, 0, 1)));
    assertThat(gate(new Matrix(), hadamard.apply(0.707106781)).get(1, 1).real())
        .isCloseTo(Math.sqrt(0.5), within(1e-15));
    assertThatThrownBy(() -> gate(new Matrix(), hadamard.apply(0.707)))
        .hasMessageContaining("not unitary");
    assertThatThrownBy(() -> gate(new Matrix(), Map.of("real", List.of(1, 0, 0, 0))))
        .hasMessageContaining("row 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void drawnHaarGatesHaveTheClosedFormAverage(int order) {
    Gates haar = gates(new Haar(), Map.of());
    List<ReplicaOperator> states = ReplicaOperator.permutations(2, order).subList(0, 2 * order - 2);
    int draws = 300;
    ComplexMatrix mean =
        haar.draw(Collections.nCopies(draws, BONDS.get(0)), RandomStreams.stream(1)).stream()
            .map(gate -> GateAverage.of(gate).moment(states).times(1.0 / draws))
            .reduce(ComplexMatrix::plus)
            .orElseThrow();
    // One draw scatters by under 15% of the largest entry, 4^order.
    assertThat(mean.distance(haar.average().orElseThrow().moment(states)))
        .isLessThan(4 * 0.15 * Math.pow(4, order) / Math.sqrt(draws));
  }
}
