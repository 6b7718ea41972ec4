package org.scrambler.numerics.qubits;

/** A complex 4 × 4 matrix on two bits of a {@link StateVector}'s index. */
public sealed interface StateGate permits QubitGate, Crossing {
  /** Returns the bit that is the matrix's first tensor factor. */
  int first();

  /** Returns the other bit. */
  int second();

  /** Returns the matrix by rows, with real and imaginary parts interleaved. */
  double[] matrix();

  /** Returns the conjugate transpose, on the same bits. */
  StateGate adjoint();

  /** Returns the same matrix on other bits. */
  StateGate on(int firstBit, int secondBit);
}
