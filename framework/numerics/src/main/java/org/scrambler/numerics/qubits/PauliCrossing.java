package org.scrambler.numerics.qubits;

import java.util.Arrays;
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

  /** Returns the operation, and changes the scales to those after it. */
  static Operation of(double[] numbers, PauliGate gate, double[] turns, LetterScales scales) {
    double[][] factors = {dueScales(gate.first(), scales), dueScales(gate.second(), scales)};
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
    return new Sheared(numbers, gate.bits(), factors, m);
  }

  /** Takes a digit's scales if they have become too small, and otherwise returns no numbers. */
  private static double[] dueScales(int digit, LetterScales scales) {
    return Arrays.stream(scales.of(digit)).anyMatch(scale -> scale < LEAST_SCALE)
        ? scales.take(digit)
        : new double[0];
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

  /** A crossing, after the factors on the letters of those of its two digits that have any. */
  private record Sheared(double[] numbers, int[] bits, double[][] factors, double[] m)
      implements Operation {
    @Override
    public void apply(int base, int[] offsets, int[] strides, boolean wide) {
      for (int own = 0; own < 2; own++) {
        int other = 2 - 2 * own;
        for (int letter = 0; letter < factors[own].length; letter++) {
          int start = base + letter % 2 * strides[other] + letter / 2 * strides[other + 1];
          PauliCrossingKernels.rescale(
              numbers, factors[own], strides[2 * own], strides[2 * own + 1], start, offsets);
        }
      }
      PauliCrossingKernels.gate(numbers, m, strides, base, offsets);
    }
  }
}
