package org.scrambler.numerics.qubits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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

  @Test
  void twoCrossingsMakeAnyReflection() {
    for (double[] n :
        new double[][] {
          {0, 0, 1}, {0, 0, -1}, {0, 1, 0}, {0.48, -0.6, -0.64}, {-0.6, 0.48, 0.64}
        }) {
      double[] psi = parts(randomState(2, Precision.DOUBLE));
      double[] expected = new double[psi.length];
      for (int i = 0; i < psi.length; i += 4) {
        expected[i] = n[2] * psi[i] + n[0] * psi[i + 2] + n[1] * psi[i + 3];
        expected[i + 1] = n[2] * psi[i + 1] + n[0] * psi[i + 3] - n[1] * psi[i + 2];
        expected[i + 2] = -n[2] * psi[i + 2] + n[0] * psi[i] - n[1] * psi[i + 1];
        expected[i + 3] = -n[2] * psi[i + 3] + n[0] * psi[i + 1] + n[1] * psi[i];
      }
      for (Crossing half : Crossing.reflection(0, 1, n)) {
        psi = plainly(half, psi);
      }
      assertThat(psi).containsExactly(expected, within(1e-14));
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
    assertThat(distance(actual, expected)).isLessThan(100 * precision.roundoff());
    assertThat(parts(twin)).isEqualTo(actual);
  }

  /** Returns some layers of crossings. */
  private List<StateGate> layers(int qubits, int count) {
    List<StateGate> gates = new ArrayList<>();
    List<Integer> order = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
    for (int layer = 0; layer < count; layer++) {
      Collections.shuffle(order, new Random(random.nextLong()));
      for (int n = random.nextInt(4); n + 1 < qubits; n += 2) {
        StateGate gate = random.nextInt(3) == 0 ? anyCrossing().adjoint() : anyCrossing();
        gates.add(gate.on(order.get(n), order.get(n + 1)));
      }
    }
    return gates;
  }

  /** Returns crossings that each take a qubit past several others, and back through the last. */
  private List<StateGate> rows(int qubits) {
    List<StateGate> gates = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      for (int site = qubits - 2; site >= row; site--) {
        gates.add(anyCrossing().on(site, site + 1));
      }
    }
    for (int site = 3; site + 1 < qubits; site++) {
      gates.add(anyCrossing().adjoint().on(site, site + 1));
    }
    return gates;
  }

  /** Crossings reseat the qubits, which single gates, readings and checkpoints must then follow. */
  @ParameterizedTest
  @CsvSource({"14, DOUBLE", "16, DOUBLE", "14, SINGLE", "17, SINGLE"})
  void rowsAndLayersOfCrossingsMatchPlainLoops(int qubits, Precision precision) throws IOException {
    StateVector state = randomState(qubits, precision);
    StateVector twin = new StateVector(qubits, precision);
    double[] expected = parts(state);
    for (int round = 0; round < 2; round++) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      state.write(new DataOutputStream(bytes));
      twin.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
      List<StateGate> gates = round == 0 ? rows(qubits) : layers(qubits, qubits == 14 ? 10 : 3);
      gates.add(new QubitGate(3, 8, RandomStreams.haarUnitary(4, random)));
      for (int n = 0; n < 6; n++) {
        gates.add(anyGate().on(2 * n, 2 * n + 2));
      }
      for (StateGate gate : gates) {
        expected = plainly(gate, expected);
      }
      state.apply(gates, 1, () -> {});
      twin.apply(gates, 3, () -> {});
    }
    double[] actual = parts(state);
    assertThat(distance(actual, expected)).isLessThan(100 * precision.roundoff());
    assertThat(parts(twin)).isEqualTo(actual);
    for (int qubit = 0; qubit < qubits; qubit++) {
      assertDensity(state, expected, 300 * precision.roundoff(), qubit);
    }
    assertDensity(state, expected, 300 * precision.roundoff(), 9, 0, 13);
  }

  private static void assertDensity(StateVector state, double[] psi, double within, int... kept) {
    Hermitian rho = state.reducedDensity(kept, 1, () -> {});
    int size = 1 << kept.length;
    int[] rows = new int[size];
    for (int k = 0; k < kept.length; k++) {
      for (int row = 0; row < size; row++) {
        rows[row] |= (row >> kept.length - 1 - k & 1) << kept[k];
      }
    }
    for (int entry = 0; entry < size * size; entry++) {
      double re = 0;
      double im = 0;
      for (int rest = 0; rest < psi.length / 2; rest++) {
        if ((rest & rows[size - 1]) == 0) {
          int a = 2 * (rest | rows[entry / size]);
          int b = 2 * (rest | rows[entry % size]);
          re += psi[a] * psi[b] + psi[a + 1] * psi[b + 1];
          im += psi[a + 1] * psi[b] - psi[a] * psi[b + 1];
        }
      }
      assertThat(rho.real(entry / size, entry % size)).isCloseTo(re, within(within * psi.length));
      assertThat(rho.imaginary(entry / size, entry % size))
          .isCloseTo(im, within(within * psi.length));
    }
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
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
