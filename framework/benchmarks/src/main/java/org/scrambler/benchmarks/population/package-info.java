/** The speed of the population engine, and the honesty of its errors. */
@NullMarked
package org.scrambler.benchmarks.population;

import org.jspecify.annotations.NullMarked;
