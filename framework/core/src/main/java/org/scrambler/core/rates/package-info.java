/** Fits the rates of a series. */
@NullMarked
package org.scrambler.core.rates;

import org.jspecify.annotations.NullMarked;
