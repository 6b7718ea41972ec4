/** Contracts a closed network of tensors exactly, in a good order and without its zero blocks. */
@NullMarked
package org.scrambler.numerics.network;

import org.jspecify.annotations.NullMarked;
