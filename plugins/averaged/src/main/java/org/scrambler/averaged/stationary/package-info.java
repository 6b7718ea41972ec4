/** The states that every layer keeps, and how to take them out of a vector of all coefficients. */
@NullMarked
package org.scrambler.averaged.stationary;

import org.jspecify.annotations.NullMarked;
