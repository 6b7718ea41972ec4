/** The engine {@code state-vector}. */
@NullMarked
package org.scrambler.unitary.statevector;

import org.jspecify.annotations.NullMarked;
