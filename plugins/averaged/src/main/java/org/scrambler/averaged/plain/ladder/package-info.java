/**
 * Evolves a plain state at finer and finer cutoffs, and takes errors from how the results differ.
 */
@NullMarked
package org.scrambler.averaged.plain.ladder;

import org.jspecify.annotations.NullMarked;
