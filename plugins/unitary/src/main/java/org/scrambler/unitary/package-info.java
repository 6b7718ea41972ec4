/**
 * Given circuits of qubits, simulated one by one: the {@code floquet} and {@code sampled} dynamics.
 */
@NullMarked
package org.scrambler.unitary;

import org.jspecify.annotations.NullMarked;
