/** The speed and the reach of the mps engine, and the calibration of its errors. */
@NullMarked
package org.scrambler.benchmarks.mps;

import org.jspecify.annotations.NullMarked;
