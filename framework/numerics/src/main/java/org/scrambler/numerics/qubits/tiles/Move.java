package org.scrambler.numerics.qubits.tiles;

/**
 * What is left of dual-unitary gates once their swaps only rename bits. In a list of moves, a bit
 * has phases between any two of its turns.
 */
public sealed interface Move {
  /** A diagonal on two bits. Its entry 2a + b, with the parts interleaved, has a on the first. */
  record Phases(int first, int second, double[] diagonal) implements Move {
    int mask() {
      return 1 << first | 1 << second;
    }
  }

  /** Takes the two amplitudes (a, b) of a bit to (a + slope b, b − slope a). */
  record Turn(int bit, double slope) implements Move {}
}
