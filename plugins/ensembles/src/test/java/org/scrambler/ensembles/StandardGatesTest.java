package org.scrambler.ensembles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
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

/** The named gates, and the ensembles clifford and haar-u1. */
class StandardGatesTest {
  private static final ComplexMatrix ONE = ComplexMatrix.identity(2);

  private static Gates gates(Ensemble ensemble, Map<String, ?> options) {
    return ensemble.gates(Settings.of(new Chain(2, 2), options));
  }

  private static List<ComplexMatrix> draws(Ensemble ensemble, int count) {
    return gates(ensemble, Map.of())
        .draw(Collections.nCopies(count, new Bond(0, 1)), RandomStreams.stream(1));
  }

  private static ComplexMatrix moment(Ensemble ensemble, List<ReplicaOperator> states) {
    return gates(ensemble, Map.of()).average().orElseThrow().moment(states);
  }

  private static void assertIsFsim(Ensemble named, double theta, double phi) {
    ComplexMatrix fsim =
        gates(new Fsim(), Map.of("theta", theta, "phi", phi))
            .draw(List.of(new Bond(0, 1)), new Random(1))
            .get(0);
    assertThat(draws(named, 1).get(0).distance(fsim)).isLessThan(3e-16);
  }

  @Test
  void theNamedGatesHaveTheirDefinitions() {
    assertIsFsim(new NamedGate.Cz(), 0, Math.PI);
    assertIsFsim(new NamedGate.Iswap(), -Math.PI / 2, 0);
    assertIsFsim(new NamedGate.SqrtIswap(), -Math.PI / 4, 0);
    assertIsFsim(new NamedGate.Sycamore(), Math.PI / 2, Math.PI / 6);
    ComplexMatrix flip = ComplexMatrix.X.tensor(ONE);
    ComplexMatrix cnot = draws(new NamedGate.Cnot(), 1).get(0);
    assertThat(cnot.times(flip).times(cnot).distance(ComplexMatrix.X.tensor(ComplexMatrix.X)))
        .isZero();
    ComplexMatrix swap = draws(new NamedGate.Swap(), 1).get(0);
    assertThat(swap.times(flip).times(swap).distance(ONE.tensor(ComplexMatrix.X))).isZero();
  }

  /** A Clifford gate is known by the signed Pauli strings to which it takes four generators. */
  @Test
  void cliffordGatesAreExactAndUniformOverTheGroup() {
    List<ComplexMatrix> paulis = List.of(ONE, ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z);
    Map<ComplexMatrix, Integer> strings = new HashMap<>();
    for (int i = 0; i < 32; i++) {
      ComplexMatrix string = paulis.get(i / 4 % 4).tensor(paulis.get(i % 4));
      strings.put(withoutMinusZero(string.times(i < 16 ? 1 : -1)), i);
    }
    List<ComplexMatrix> generators =
        Stream.of(ComplexMatrix.X, ComplexMatrix.Z)
            .flatMap(pauli -> Stream.of(pauli.tensor(ONE), ONE.tensor(pauli)))
            .toList();
    int group = 11_520;
    Map<Integer, Integer> counts = new HashMap<>();
    for (ComplexMatrix gate : draws(new Clifford(), 4 * group)) {
      int images = 0;
      for (ComplexMatrix generator : generators) {
        ComplexMatrix image = gate.adjoint().times(generator).times(gate);
        images = 32 * images + strings.get(withoutMinusZero(image));
      }
      counts.merge(images, 1, Integer::sum);
    }
    double chiSquare =
        counts.values().stream().mapToDouble(count -> Math.pow(count - 4, 2) / 4).sum()
            + 4.0 * (group - counts.size());
    assertThat(Math.abs(chiSquare - group)).isLessThan(4 * Math.sqrt(2.0 * group));
  }

  private static ComplexMatrix withoutMinusZero(ComplexMatrix matrix) {
    return ComplexMatrix.of(4, (row, column) -> matrix.get(row, column).plus(Complex.of(0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void cliffordGatesAreAThreeDesign(int order) {
    List<ReplicaOperator> states = ReplicaOperator.permutations(2, order);
    assertThat(moment(new Clifford(), states).distance(moment(new Haar(), states)))
        .isLessThan(1e-12);
  }

  /** Three phases for 00 and for 11, with the 12 rotations of a tetrahedron, are a 2-design. */
  @Test
  void haarU1HasTheAverageOfADesignOnAnyStates() {
    List<ReplicaOperator> states = randomStates(2);
    ComplexMatrix third =
        ComplexMatrix.X.plus(ComplexMatrix.Y)
            .plus(ComplexMatrix.Z)
            .times(1 / Math.sqrt(3))
            .rotation(Math.PI / 3);
    List<ComplexMatrix> design = new ArrayList<>();
    for (ComplexMatrix turn : List.of(ONE, third, third.times(third))) {
      for (ComplexMatrix pauli : List.of(ONE, ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z)) {
        for (int phases = 0; phases < 9; phases++) {
          Complex[] ends = {
            Complex.phase(2 * Math.PI / 3 * (phases % 3)),
            Complex.phase(2 * Math.PI / 3 * Math.floorDiv(phases, 3))
          };
          design.add(
              ComplexMatrix.of(
                  4,
                  (row, column) ->
                      row % 3 != 0 && column % 3 != 0
                          ? turn.times(pauli).get(row - 1, column - 1)
                          : row == column ? ends[row / 3] : Complex.of(0)));
        }
      }
    }
    assertThat(moment(new HaarU1(), states).distance(mean(design, states))).isLessThan(1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void drawnHaarU1GatesHaveTheClosedFormAverage(int order) {
    List<ReplicaOperator> states = randomStates(order);
    // Each entry of one gate's moment is at most 1, as the states have norm 1.
    assertThat(moment(new HaarU1(), states).distance(mean(draws(new HaarU1(), 400), states)))
        .isLessThan(0.05 / order);
  }

  @Test
  void haarU1KeepsThePermutationsOfFourReplicas() {
    List<ReplicaOperator> states = ReplicaOperator.permutations(2, 4).subList(8, 11);
    ComplexMatrix moment = moment(new HaarU1(), states);
    for (int pair = 0; pair < 9; pair++) {
      ReplicaOperator kept = states.get(1);
      Complex overlap = states.get(pair / 3).inner(kept).times(states.get(pair % 3).inner(kept));
      assertThat(moment.get(pair, 4).plus(overlap.times(-1)).abs()).isLessThan(1e-11);
    }
  }

  private static List<ReplicaOperator> randomStates(int order) {
    Random random = new Random(order);
    return Stream.generate(
            () ->
                ReplicaOperator.product(
                    Stream.generate(() -> Haar.draw(2, random).times(Math.sqrt(0.5)))
                        .limit(order)
                        .toList()))
        .limit(2)
        .toList();
  }

  private static ComplexMatrix mean(List<ComplexMatrix> gates, List<ReplicaOperator> states) {
    return gates.stream()
        .map(gate -> GateAverage.of(gate).moment(states).times(1.0 / gates.size()))
        .reduce(ComplexMatrix::plus)
        .orElseThrow();
  }
}
