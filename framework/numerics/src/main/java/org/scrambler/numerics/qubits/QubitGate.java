package org.scrambler.numerics.qubits;

import java.util.Arrays;

/**
 * Any complex 4 × 4 matrix on two bits of an index.
 *
 * @param first the bit that is the matrix's first tensor factor
 * @param second the other bit
 * @param matrix by rows, with real and imaginary parts interleaved; it is not copied
 */
public record QubitGate(int first, int second, double[] matrix) implements StateGate {
  /** Requires two different bits and 32 numbers. */
  public QubitGate {
    if (first == second || matrix.length != 32) {
      throw new IllegalArgumentException("a gate needs two different bits and a 4 × 4 matrix");
    }
  }

  @Override
  public QubitGate on(int firstBit, int secondBit) {
    return new QubitGate(firstBit, secondBit, matrix);
  }

  /** Returns the gate between X on the bits of a mask, in which 2 is the first and 1 the second. */
  QubitGate flipped(int flips) {
    double[] flipped = new double[matrix.length];
    Arrays.setAll(flipped, at -> matrix[at ^ (8 * flips | 2 * flips)]);
    return new QubitGate(first, second, flipped);
  }

  @Override
  public QubitGate adjoint() {
    double[] adjoint = new double[matrix.length];
    for (int entry = 0; entry < 16; entry++) {
      int mirrored = 4 * (entry % 4) + entry / 4;
      adjoint[2 * entry] = matrix[2 * mirrored];
      adjoint[2 * entry + 1] = -matrix[2 * mirrored + 1];
    }
    return new QubitGate(first, second, adjoint);
  }
}
