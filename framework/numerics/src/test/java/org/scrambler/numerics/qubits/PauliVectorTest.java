package org.scrambler.numerics.qubits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.numerics.RandomStreams;

class PauliVectorTest {
  private final RandomGenerator random = RandomStreams.stream(2);

  private double[] numbers(int count) {
    return random.doubles(count).map(x -> 2 * x - 1).toArray();
  }

  private static PauliVector vector(int digits, double[] coefficients) {
    PauliVector vector = new PauliVector(digits);
    IntStream.range(0, coefficients.length).forEach(i -> vector.set(i, coefficients[i]));
    return vector;
  }

  private static int letter(int index, int digit) {
    return index >> 2 * digit & 3;
  }

  private static double[] mixed(double[] old, int digit, double[] matrix) {
    double[] next = new double[old.length];
    for (int index = 0; index < old.length; index++) {
      int from = letter(index, digit);
      next[index] += from == 0 ? old[index] : 0;
      for (int to = 1; to < 4 && from > 0; to++) {
        next[index ^ (from ^ to) << 2 * digit] += matrix[3 * (to - 1) + from - 1] * old[index];
      }
    }
    return next;
  }

  /** A string S that anticommutes with PP goes to cos 2θ S + sin 2θ i S PP. */
  private static double[] coupled(double[] old, PauliGate gate, int p) {
    double angle = 2 * gate.angles()[p - 1];
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double[] next = new double[old.length];
    for (int index = 0; index < old.length; index++) {
      int a = letter(index, gate.first());
      int b = letter(index, gate.second());
      boolean firstAnticommutes = a != 0 && a != p;
      if (firstAnticommutes == (b != 0 && b != p)) {
        next[index] += old[index];
      } else {
        int sign = (firstAnticommutes ? a : b) % 3 + 1 == p ? -1 : 1;
        next[index] += cos * old[index];
        next[index ^ p << 2 * gate.first() ^ p << 2 * gate.second()] += sign * sin * old[index];
      }
    }
    return next;
  }

  private static double[] plainly(double[] old, PauliGate gate) {
    double[] next = mixed(mixed(old, gate.first(), gate.onFirst()), gate.second(), gate.onSecond());
    return coupled(coupled(coupled(next, gate, 1), gate, 2), gate, 3);
  }

  /** The sizes lie on both sides of where SIMD begins, and of where a vector has several tiles. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5, 9})
  void gatesOnAnyDigitsMatchPlainLoopsAndIgnoreTheThreads(int digits) {
    double[] expected = numbers(1 << 2 * digits);
    PauliVector vector = vector(digits, expected);
    PauliVector twin = vector(digits, expected);
    List<PauliGate> gates = new ArrayList<>();
    for (int n = 0; n < 18; n++) {
      int first = n % digits;
      int second = (first + 1 + random.nextInt(digits - 1)) % digits;
      PauliGate gate =
          random.nextBoolean()
              ? PauliGate.crossing(first, second, 0.9, numbers(5))
              : new PauliGate(first, second, numbers(9), numbers(9), numbers(3));
      gates.add(gate);
      expected = plainly(expected, gate);
    }
    vector.apply(gates, 1);
    twin.apply(gates, 3);
    double worst = 0;
    double apart = 0;
    for (int index = 0; index < expected.length; index++) {
      worst = Math.max(worst, Math.abs(vector.get(index) - expected[index]));
      apart += Math.abs(vector.get(index) - twin.get(index));
    }
    assertThat(worst).isLessThan(1e-12);
    assertThat(apart).isZero();
  }

  private static double[] parts(double[] c, int digit, double[] n) {
    double[] parts = new double[4];
    int step = 1 << 2 * digit;
    for (int i = 0; i < c.length; i++) {
      parts[letter(i, digit) == 0 ? 1 : 3] += c[i] * c[i];
      if (letter(i, digit) == 0) {
        double along = n[0] * c[i + step] + n[1] * c[i + 2 * step] + n[2] * c[i + 3 * step];
        parts[0] += i == 0 ? along : 0;
        parts[2] += along * along;
      }
    }
    return parts;
  }

  /** Without damping, later gates run ahead of a reading, and change the scales that it meets. */
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 0.9", "5, 1", "5, 0.9", "9, 1", "9, 0.9"})
  void eachStageIsReadAsIfItWereTheLast(int digits, double damping) {
    double[] c = numbers(1 << 2 * digits);
    PauliVector vector = vector(digits, c);
    PauliVector twin = vector(digits, c);
    double[] n = {0.48, -0.6, 0.64};
    List<PauliVector.Stage> stages = new ArrayList<>();
    List<double[]> states = new ArrayList<>();
    for (int stage = 0; stage < 5; stage++) {
      List<PauliGate> gates = new ArrayList<>();
      for (int first = digits - 2; first >= stage % 2; first--) {
        PauliGate gate = PauliGate.crossing(first, first + 1, damping, numbers(5));
        if (random.nextInt(5) == 0) {
          gate = new PauliGate(first, first + 1, gate.onFirst(), gate.onSecond(), numbers(3));
        }
        gates.add(gate);
        c = plainly(c, gate);
      }
      SortedMap<Integer, double[]> axes = new TreeMap<>();
      IntStream.of(0, 1, random.nextInt(digits), digits - 1).forEach(digit -> axes.put(digit, n));
      stages.add(new PauliVector.Stage(gates, axes, axes.tailMap(stage % 2).keySet()));
      states.add(c);
    }
    List<Map<Integer, PauliVector.Parts>> found = vector.advance(stages, damping == 1, 1);
    assertThat(twin.advance(stages, damping == 1, 3)).isEqualTo(found);
    for (int stage = 0; stage < stages.size(); stage++) {
      for (int digit : stages.get(stage).axes().keySet()) {
        double[] expected = parts(states.get(stage), digit, n);
        PauliVector.Parts parts = found.get(stage).get(digit);
        assertThat(parts.alone()).isCloseTo(expected[0], within(1e-13));
        if (stages.get(stage).weighed().contains(digit)) {
          assertThat(new double[] {parts.empty(), parts.along(), parts.occupied()})
              .containsExactly(Arrays.copyOfRange(expected, 1, 4), within(1e-13 * c.length));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 9})
  void aContractionMatchesPlainLoops(int digits) {
    double[] c = numbers(1 << 2 * digits);
    PauliVector vector = vector(digits, c);
    double[][] factors =
        IntStream.range(0, digits).mapToObj(k -> numbers(4)).toArray(double[][]::new);
    double expected = 0;
    for (int i = 0; i < c.length; i++) {
      double term = c[i];
      for (int digit = 0; digit < digits; digit++) {
        term *= factors[digit][letter(i, digit)];
      }
      expected += term;
    }
    assertThat(vector.contract(factors, 2)).isCloseTo(expected, within(1e-12));
  }
}
