/** The evolution of a ket and a bra, and their overlap, at one accuracy: a run. */
@NullMarked
package org.scrambler.averaged.mps.evolution;

import org.jspecify.annotations.NullMarked;
