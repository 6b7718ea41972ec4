/** The calibration of the modes of a gate. */
@NullMarked
package org.scrambler.benchmarks.modes;

import org.jspecify.annotations.NullMarked;
