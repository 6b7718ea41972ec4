/** Hands the tasks of an output folder to Slurm, and follows them there. */
@NullMarked
package org.scrambler.core.slurm;

import org.jspecify.annotations.NullMarked;
