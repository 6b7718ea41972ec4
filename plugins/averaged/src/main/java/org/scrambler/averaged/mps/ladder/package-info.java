/** The ladder of runs that meets the tolerance and estimates the error, with its policy. */
@NullMarked
package org.scrambler.averaged.mps.ladder;

import org.jspecify.annotations.NullMarked;
