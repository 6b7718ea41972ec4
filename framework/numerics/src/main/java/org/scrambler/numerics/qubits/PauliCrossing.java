package org.scrambler.numerics.qubits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.numerics.qubits.kernels.PauliCrossingKernels;
import org.scrambler.numerics.qubits.tiles.Operation;

/** Makes SIMD operations of a {@link PauliGate#crossing}, with the help of {@link LetterScales}. */
final class PauliCrossing {
  /**
   * With these two limits no scale falls below 2^−64, so that the stored numbers of 15 digits stay
   * below 2^960.
   */
  private static final double LEAST_SCALE = 0x1p-52;

  private static final double LEAST_COSINES = 0x1p-12;

  private PauliCrossing() {}

  /** Returns whether no turn is too near a right angle, and the damping not too strong. */
  static boolean takes(double[] turns) {
    return IntStream.of(0, 2)
        .allMatch(
            n ->
                turns[5] * StrictMath.cos(turns[n]) * StrictMath.cos(turns[n + 1])
                    >= LEAST_COSINES);
  }

  /** Returns the operations, and changes the scales to those after them. */
  static List<Operation> of(double[] numbers, PauliGate gate, double[] turns, LetterScales scales) {
    List<Operation> operations = new ArrayList<>();
    for (int digit : new int[] {gate.first(), gate.second()}) {
      if (Arrays.stream(scales.of(digit)).anyMatch(scale -> scale < LEAST_SCALE)) {
        operations.add(
            new Rescaling(numbers, new int[] {2 * digit, 2 * digit + 1}, scales.take(digit)));
      }
    }
    double[] m = new double[16];
    double[] one = turned(damped(scales.of(gate.first()), turns[5]), turns[0], turns[1], m, 0);
    double[] two = turned(damped(scales.of(gate.second()), turns[5]), turns[2], turns[3], m, 4);
    // The coupling turns each of four pairs of strings by three shears, which need no new scale.
    double[] ratios = {
      one[2] * two[3] / one[1],
      one[2] / (one[1] * two[3]),
      one[3] * two[2] / two[1],
      two[2] / (one[3] * two[1])
    };
    for (int pair = 0; pair < 4; pair++) {
      m[8 + 2 * pair] = -StrictMath.tan(turns[4] / 2) * ratios[pair];
      m[9 + 2 * pair] = StrictMath.sin(turns[4]) / ratios[pair];
    }
    scales.set(gate.first(), two);
    scales.set(gate.second(), one);
    operations.add(new Sheared(numbers, gate.bits(), m));
    return operations;
  }

  private static double[] damped(double[] scales, double damping) {
    return new double[] {1, damping * scales[1], damping * scales[2], damping * scales[3]};
  }

  /** Writes the four slopes of one digit's turns, and returns its scales after them. */
  private static double[] turned(
      double[] before, double aboutZ, double aboutY, double[] m, int at) {
    m[at] = -StrictMath.tan(aboutZ) * before[2] / before[1];
    m[at + 1] = StrictMath.tan(aboutZ) * before[1] / before[2];
    double x = before[1] * StrictMath.cos(aboutZ);
    double y = before[2] * StrictMath.cos(aboutZ);
    m[at + 2] = StrictMath.tan(aboutY) * before[3] / x;
    m[at + 3] = -StrictMath.tan(aboutY) * x / before[3];
    return new double[] {1, x * StrictMath.cos(aboutY), y, before[3] * StrictMath.cos(aboutY)};
  }

  private record Sheared(double[] numbers, int[] bits, double[] m) implements Operation {
    @Override
    public void apply(int base, int[] offsets, int[] strides, boolean wide) {
      PauliCrossingKernels.gate(numbers, m, strides, base, offsets);
    }
  }

  private record Rescaling(double[] numbers, int[] bits, double[] factors) implements Operation {
    @Override
    public void apply(int base, int[] offsets, int[] strides, boolean wide) {
      PauliCrossingKernels.rescale(numbers, factors, strides, base, offsets);
    }
  }
}
