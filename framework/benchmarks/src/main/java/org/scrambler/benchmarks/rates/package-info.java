/** Counts how often the uncertainty of a fitted rate, front or exponent covers the truth. */
@NullMarked
package org.scrambler.benchmarks.rates;

import org.jspecify.annotations.NullMarked;
