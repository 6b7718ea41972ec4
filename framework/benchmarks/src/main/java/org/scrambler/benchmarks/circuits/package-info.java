/** Experiments and kernels on which the suites measure given circuits. */
@NullMarked
package org.scrambler.benchmarks.circuits;

import org.jspecify.annotations.NullMarked;
