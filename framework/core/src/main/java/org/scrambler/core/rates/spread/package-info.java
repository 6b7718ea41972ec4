/** Reads a profile as the spreading of an operator over a graph of sites. */
@NullMarked
package org.scrambler.core.rates.spread;

import org.jspecify.annotations.NullMarked;
