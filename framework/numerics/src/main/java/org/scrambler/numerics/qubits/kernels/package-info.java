/** The SIMD loops of state vectors and Pauli vectors. */
@NullMarked
package org.scrambler.numerics.qubits.kernels;

import org.jspecify.annotations.NullMarked;
