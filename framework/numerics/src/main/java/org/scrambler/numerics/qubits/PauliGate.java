package org.scrambler.numerics.qubits;

/**
 * A real map on two base-4 digits of an index, each of which counts I, X, Y, Z. It is a 3 × 3
 * matrix on X, Y, Z of each digit, followed by V → K† V K with K = exp[i (θx XX + θy YY + θz ZZ)].
 * That takes 96 multiplications for 16 numbers, where a full matrix takes 225.
 *
 * @param first one digit
 * @param second the other
 * @param onFirst the matrix on the first digit, by rows
 * @param onSecond that on the second
 * @param angles θx, θy and θz
 */
public record PauliGate(
    int first, int second, double[] onFirst, double[] onSecond, double[] angles) {
  /** Requires two different digits, and arrays of the right lengths. They are not copied. */
  public PauliGate {
    if (first == second || onFirst.length != 9 || onSecond.length != 9 || angles.length != 3) {
      throw new IllegalArgumentException(
          "a gate needs two different digits, two 3 × 3 matrices and three angles");
    }
  }
}
