/** Threads, vector support and random numbers, for the kernels in the packages below. */
@NullMarked
package org.scrambler.numerics;

import org.jspecify.annotations.NullMarked;
