/**
 * Contracts a closed network of tensors without its zero blocks: exactly, in a good order, or by
 * guided sweeps if it is a wall of gates.
 */
@NullMarked
package org.scrambler.numerics.network;

import org.jspecify.annotations.NullMarked;
