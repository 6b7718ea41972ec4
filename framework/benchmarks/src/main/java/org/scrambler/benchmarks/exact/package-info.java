/** Averaged dynamics in double-double arithmetic, with no code in common with the engines. */
@NullMarked
package org.scrambler.benchmarks.exact;

import org.jspecify.annotations.NullMarked;
