/** The leading eigenvalues of one period's transfer matrix. */
@NullMarked
package org.scrambler.averaged.spectrum;

import org.jspecify.annotations.NullMarked;
