/**
 * Long vectors whose index is a string of bits, and small matrices applied to a few of those bits.
 */
@NullMarked
package org.scrambler.numerics.qubits;

import org.jspecify.annotations.NullMarked;
