/** The reach of averaged dynamics above order 2, and the calibration of its guided sweeps. */
@NullMarked
package org.scrambler.benchmarks.orders;

import org.jspecify.annotations.NullMarked;
