/**
 * Computes each time of a series on its own, from the gates inside the light cones of both the ket
 * and the bra: exactly for the dense engine, and with guided sweeps for the mps engine.
 */
@NullMarked
package org.scrambler.averaged.cones;

import org.jspecify.annotations.NullMarked;
