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

  private static double[] plainly(QubitGate gate, double[] old) {
    double[] next = new double[old.length];
    for (int to = 0; to < old.length / 2; to++) {
      int row = 2 * (to >> gate.first() & 1) + (to >> gate.second() & 1);
      int rest = to & ~(1 << gate.first() | 1 << gate.second());
      for (int column = 0; column < 4; column++) {
        int from = rest | column / 2 << gate.first() | column % 2 << gate.second();
        double re = gate.matrix()[8 * row + 2 * column];
        double im = gate.matrix()[8 * row + 2 * column + 1];
        next[2 * to] += re * old[2 * from] - im * old[2 * from + 1];
        next[2 * to + 1] += re * old[2 * from + 1] + im * old[2 * from];
      }
    }
    return next;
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
    List<QubitGate> gates = new ArrayList<>();
    for (int n = 0; n < 40; n++) {
      int first = random.nextInt(qubits);
      int second = (first + 1 + random.nextInt(qubits - 1)) % qubits;
      gates.add(new QubitGate(first, second, RandomStreams.haarUnitary(4, random)));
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
