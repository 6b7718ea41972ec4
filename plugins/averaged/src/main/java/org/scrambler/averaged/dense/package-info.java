/** The exact engine for short chains: one vector of all coefficients. */
@NullMarked
package org.scrambler.averaged.dense;

import org.jspecify.annotations.NullMarked;
