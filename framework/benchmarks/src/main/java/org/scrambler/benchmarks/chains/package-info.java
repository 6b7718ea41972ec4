/** The speed and the errors of the mps engine's profiles, and of its series under a charge. */
@NullMarked
package org.scrambler.benchmarks.chains;

import org.jspecify.annotations.NullMarked;
