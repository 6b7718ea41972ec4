package org.scrambler.numerics.qubits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The gate (R₁ ⊗ R₂) · D · SWAP, or its adjoint, where D is diagonal and R = [[cos, −sin], [sin,
 * cos]]. With the cosines moved into D, it takes 32 multiplications for four amplitudes, where a
 * full matrix takes 64.
 *
 * @param first the bit that is the first tensor factor
 * @param second the other bit
 * @param phases the diagonal of D, with real and imaginary parts interleaved; it is not copied
 * @param firstAngle that of R₁, from −π/2 to π/2
 * @param secondAngle that of R₂
 * @param backward true for the adjoint
 */
public record Crossing(
    int first, int second, double[] phases, double firstAngle, double secondAngle, boolean backward)
    implements StateGate {
  /** Requires two different bits and 8 numbers. */
  public Crossing {
    if (first == second || phases.length != 8) {
      throw new IllegalArgumentException("a crossing needs two different bits and four phases");
    }
  }

  /**
   * Returns a unitary gate in this form, if no entry of it is then off by more than a tolerance.
   */
  public static Optional<Crossing> of(QubitGate gate, double tolerance) {
    double[] u = gate.matrix();
    // The first column is a phase times (cos₁, sin₁) ⊗ (cos₂, sin₂).
    double firstAngle = angle(u, 2, 1);
    double secondAngle = angle(u, 1, 2);
    double[] real = {1, 0, 1, 0, 1, 0, 1, 0};
    double[] turns = new Crossing(0, 1, real, firstAngle, secondAngle, false).matrix();
    double[] phases = new double[8];
    for (int k = 0; k < 4; k++) {
      for (int at = 2 * (k % 2 * 2 + k / 2); at < u.length; at += 8) {
        phases[2 * k] += turns[at] * u[at];
        phases[2 * k + 1] += turns[at] * u[at + 1];
      }
    }
    Crossing crossing =
        new Crossing(gate.first(), gate.second(), phases, firstAngle, secondAngle, false);
    double[] made = crossing.matrix();
    return IntStream.range(0, u.length).allMatch(i -> Math.abs(made[i] - u[i]) <= tolerance)
        ? Optional.of(crossing)
        : Optional.empty();
  }

  /**
   * Returns two crossings whose product is a reflection on one bit.
   *
   * @param partner any other bit, which they swap there and back
   * @param axis the unit vector n of the reflection n·(X, Y, Z)
   */
  public static List<Crossing> reflection(int bit, int partner, double[] axis) {
    // With P = diag(1, e^(iφ)), the reflection is P R(θ) Z P†.
    double azimuth = StrictMath.atan2(axis[1], axis[0]);
    double cos = StrictMath.cos(azimuth);
    double sin = StrictMath.sin(azimuth);
    double tilt = StrictMath.atan2(StrictMath.hypot(axis[0], axis[1]), Math.abs(axis[2]));
    double sign = axis[2] < 0 ? -1 : 1;
    double[] before = {sign, 0, sign, 0, -sign * cos, sign * sin, -sign * cos, sign * sin};
    double[] after = {1, 0, 1, 0, cos, sin, cos, sin};
    return List.of(
        new Crossing(partner, bit, before, sign * tilt, 0, false),
        new Crossing(bit, partner, after, 0, 0, false));
  }

  /** Returns the angle of one bit's state in the first column, from its reduced density matrix. */
  private static double angle(double[] u, int bit, int other) {
    double x = 0;
    double z = 0;
    for (int row : new int[] {0, other}) {
      for (int part = 0; part < 2; part++) {
        double up = u[8 * row + part];
        double down = u[8 * (row + bit) + part];
        x += 2 * up * down;
        z += up * up - down * down;
      }
    }
    return StrictMath.atan2(x, z) / 2;
  }

  @Override
  public Crossing on(int firstBit, int secondBit) {
    return new Crossing(firstBit, secondBit, phases, firstAngle, secondAngle, backward);
  }

  @Override
  public Crossing adjoint() {
    return new Crossing(first, second, phases, firstAngle, secondAngle, !backward);
  }

  /**
   * Returns the gate for bits that hold their qubits' opposites, on the side of R₁ and R₂.
   *
   * @param flips a mask, in which 2 is the first bit and 1 the second
   */
  Crossing flipped(int flips) {
    double[] flipped = new double[phases.length];
    Arrays.setAll(flipped, at -> phases[at ^ 2 * flips]);
    return new Crossing(
        first,
        second,
        flipped,
        flips / 2 == 1 ? -firstAngle : firstAngle,
        flips % 2 == 1 ? -secondAngle : secondAngle,
        backward);
  }

  @Override
  public double[] matrix() {
    double[] one = rotation(firstAngle);
    double[] two = rotation(secondAngle);
    double[] matrix = new double[32];
    for (int row = 0; row < 4; row++) {
      for (int k = 0; k < 4; k++) {
        double turned = one[row / 2 * 2 + k / 2] * two[row % 2 * 2 + k % 2];
        int column = k % 2 * 2 + k / 2;
        int at = backward ? 8 * column + 2 * row : 8 * row + 2 * column;
        matrix[at] = turned * phases[2 * k];
        matrix[at + 1] = turned * phases[2 * k + 1] * (backward ? -1 : 1);
      }
    }
    return matrix;
  }

  private static double[] rotation(double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return new double[] {cos, -sin, sin, cos};
  }

  /**
   * Returns the phases times both cosines (0 to 7), the upper right entries of R₁ and R₂ over their
   * cosines (8, 9), and the negatives of the phases' imaginary parts (10 to 13).
   */
  double[] coefficients(Precision precision) {
    // A steeper slope is a quarter turn to within rounding, and would make amplitudes underflow.
    double steepest = 8 / precision.roundoff();
    double sign = backward ? -1 : 1;
    double[] m = new double[14];
    m[8] = Math.max(-steepest, Math.min(steepest, -sign * StrictMath.tan(firstAngle)));
    m[9] = Math.max(-steepest, Math.min(steepest, -sign * StrictMath.tan(secondAngle)));
    double cosines = 1 / Math.sqrt((1 + m[8] * m[8]) * (1 + m[9] * m[9]));
    for (int k = 0; k < 4; k++) {
      m[2 * k] = cosines * phases[2 * k];
      m[2 * k + 1] = sign * cosines * phases[2 * k + 1];
      m[10 + k] = -m[2 * k + 1];
    }
    return m;
  }
}
