/** Averaged dynamics on long chains, as matrix product states that keep the vacua apart. */
@NullMarked
package org.scrambler.averaged.mps;

import org.jspecify.annotations.NullMarked;
