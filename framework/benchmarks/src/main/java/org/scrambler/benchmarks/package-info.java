/** Measures speed as ratios to baselines in the same run, and calibrates the errors. */
@NullMarked
package org.scrambler.benchmarks;

import org.jspecify.annotations.NullMarked;
