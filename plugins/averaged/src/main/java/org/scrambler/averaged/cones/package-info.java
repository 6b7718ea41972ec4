/**
 * The dense engine at early times on any number of sites: it contracts, for each time, only the
 * gates inside the light cones of both the ket and the bra.
 */
@NullMarked
package org.scrambler.averaged.cones;

import org.jspecify.annotations.NullMarked;
