package org.scrambler.numerics.qubits;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A real map on two base-4 digits of an index, each of which counts I, X, Y, Z. It is a 3 × 3
 * matrix on X, Y, Z of each digit, followed by V → K† V K with K = exp[i (θx XX + θy YY + θz ZZ)].
 * That takes 96 multiplications for 16 numbers, where a full matrix takes 225, and a {@link
 * #crossing} 44.
 *
 * @param first one digit
 * @param second the other
 * @param onFirst the matrix on the first digit, by rows
 * @param onSecond that on the second
 * @param angles θx, θy and θz
 * @param turns the five angles of a {@link #crossing}, then its damping; null for any other gate
 */
public record PauliGate(
    int first,
    int second,
    double[] onFirst,
    double[] onSecond,
    double[] angles,
    double @Nullable [] turns) {
  /** Requires two different digits, and arrays of the right lengths. They are not copied. */
  public PauliGate {
    if (first == second || onFirst.length != 9 || onSecond.length != 9 || angles.length != 3) {
      throw new IllegalArgumentException(
          "a gate needs two different digits, two 3 × 3 matrices and three angles");
    }
  }

  /** Makes a gate of no special form. */
  public PauliGate(int first, int second, double[] onFirst, double[] onSecond, double[] angles) {
    this(first, second, onFirst, onSecond, angles, null);
  }

  /**
   * Returns the gate that damps each digit, turns it about Z and then about Y, and has K = SWAP ·
   * exp(i θ ZZ).
   *
   * @param damping the factor on X, Y and Z of both digits
   * @param turns the first digit's two angles, the second's, and 2θ; each from −π/2 to π/2
   */
  public static PauliGate crossing(int first, int second, double damping, double[] turns) {
    double[] damped = Arrays.copyOf(turns, 6);
    damped[5] = damping;
    double[] angles = {Math.PI / 4, Math.PI / 4, Math.PI / 4 + turns[4] / 2};
    return new PauliGate(
        first,
        second,
        turned(turns[0], turns[1], damping),
        turned(turns[2], turns[3], damping),
        angles,
        damped);
  }

  /** Returns the bits of both digits. */
  int[] bits() {
    return new int[] {2 * first, 2 * first + 1, 2 * second, 2 * second + 1};
  }

  private static double[] turned(double aboutZ, double aboutY, double damping) {
    double cosZ = StrictMath.cos(aboutZ);
    double sinZ = StrictMath.sin(aboutZ);
    double cosY = StrictMath.cos(aboutY);
    double sinY = StrictMath.sin(aboutY);
    double[] rotation = {
      cosY * cosZ, -cosY * sinZ, sinY, sinZ, cosZ, 0, -sinY * cosZ, sinY * sinZ, cosY
    };
    return Arrays.stream(rotation).map(entry -> damping * entry).toArray();
  }
}
