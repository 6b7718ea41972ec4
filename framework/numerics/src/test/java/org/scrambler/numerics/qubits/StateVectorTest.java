package org.scrambler.numerics.qubits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.numerics.RandomStreams;

class StateVectorTest {
  private final RandomGenerator random = RandomStreams.stream(1);

  private StateVector randomState(int qubits, Precision precision) {
    StateVector state = new StateVector(qubits, precision);
    for (int index = 0; index < 1 << qubits; index++) {
      state.set(index, random.nextGaussian(), random.nextGaussian());
    }
    return state;
  }

  private static double[] parts(StateVector state) {
    double[] parts = new double[2 << state.qubits()];
    for (int index = 0; index < 1 << state.qubits(); index++) {
      parts[2 * index] = state.real(index);
      parts[2 * index + 1] = state.imaginary(index);
    }
    return parts;
  }

  private static double[] plainly(StateGate gate, double[] old) {
    double[] next = new double[old.length];
    double[] matrix = gate.matrix();
    for (int to = 0; to < old.length / 2; to++) {
      int row = 2 * (to >> gate.first() & 1) + (to >> gate.second() & 1);
      int rest = to & ~(1 << gate.first() | 1 << gate.second());
      for (int column = 0; column < 4; column++) {
        int from = rest | column / 2 << gate.first() | column % 2 << gate.second();
        double re = matrix[8 * row + 2 * column];
        double im = matrix[8 * row + 2 * column + 1];
        next[2 * to] += re * old[2 * from] - im * old[2 * from + 1];
        next[2 * to + 1] += re * old[2 * from + 1] + im * old[2 * from];
      }
    }
    return next;
  }

  /** Half the crossings turn by a right angle, where the tangent has no bound, or not at all. */
  private Crossing anyCrossing() {
    double[] phases = new double[8];
    for (int k = 0; k < 4; k++) {
      double angle = 7 * random.nextDouble();
      phases[2 * k] = Math.cos(angle);
      phases[2 * k + 1] = Math.sin(angle);
    }
    double[] angles =
        random
            .doubles(2, -1.4, 1.4)
            .map(x -> Math.PI / 2 * (random.nextBoolean() ? x / 1.4 : Math.rint(x)))
            .toArray();
    return new Crossing(0, 1, phases, angles[0], angles[1], false);
  }

  private StateGate anyGate() {
    return switch (random.nextInt(6)) {
      case 0 -> new QubitGate(0, 1, RandomStreams.haarUnitary(4, random));
      case 1, 2 -> anyCrossing().adjoint();
      default -> anyCrossing();
    };
  }

  @Test
  void aCrossingIsFoundFromItsMatrixAndNoOtherGateIs() {
    for (int n = 0; n < 200; n++) {
      double[] matrix = anyCrossing().matrix();
      Crossing found = Crossing.of(new QubitGate(0, 1, matrix), 1e-15).orElseThrow();
      assertThat(found.adjoint().matrix())
          .containsExactly(new QubitGate(0, 1, matrix).adjoint().matrix(), within(1e-15));
      assertThat(Crossing.of(new QubitGate(0, 1, RandomStreams.haarUnitary(4, random)), 1e-3))
          .isEmpty();
    }
  }

  /** The sizes lie on both sides of where SIMD begins, and of where a vector has several tiles. */
  @ParameterizedTest
  @CsvSource({
    "2, DOUBLE",
    "8, DOUBLE",
    "9, DOUBLE",
    "17, DOUBLE",
    "3, SINGLE",
    "9, SINGLE",
    "18, SINGLE"
  })
  void gatesOnAnyBitsMatchPlainLoopsAndIgnoreTheThreads(int qubits, Precision precision) {
    StateVector state = randomState(qubits, precision);
    StateVector twin = new StateVector(qubits, precision);
    twin.copyFrom(state);
    double[] expected = parts(state);
    List<StateGate> gates = new ArrayList<>();
    for (int n = 0; n < 60; n++) {
      int first = random.nextInt(qubits);
      int second = (first + 1 + random.nextInt(qubits - 1)) % qubits;
      gates.add(anyGate().on(first, second));
      expected = plainly(gates.get(n), expected);
    }
    state.apply(gates, 1, () -> {});
    twin.apply(gates, 3, () -> {});
    double[] actual = parts(state);
    double worst = 0;
    for (int i = 0; i < actual.length; i++) {
      worst = Math.max(worst, Math.abs(actual[i] - expected[i]));
    }
    assertThat(worst).isLessThan(100 * precision.roundoff());
    assertThat(parts(twin)).isEqualTo(actual);
  }

  @Test
  void bothSidesOfAStateHaveTheSameTracesOfPowers() {
    StateVector state = randomState(16, Precision.DOUBLE);
    Hermitian small = state.reducedDensity(new int[] {3, 15, 0, 7, 8, 1, 12}, 1, () -> {});
    Hermitian large = state.reducedDensity(new int[] {2, 4, 5, 6, 9, 10, 11, 13, 14}, 2, () -> {});
    for (int power : new int[] {1, 2, 3}) {
      assertThat(large.traceOfPower(power, 2) / small.traceOfPower(power, 1))
          .isCloseTo(1, within(1e-13));
    }
  }
}
