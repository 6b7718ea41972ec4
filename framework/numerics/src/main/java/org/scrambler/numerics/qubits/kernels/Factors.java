package org.scrambler.numerics.qubits.kernels;

/**
 * Complex factors for the offsets of some bits.
 *
 * @param table an array of floats or doubles: all real parts, then all imaginary ones
 * @param start where the factors of the first offset are
 */
public record Factors<T>(int[] offsets, T table, int start) {}
