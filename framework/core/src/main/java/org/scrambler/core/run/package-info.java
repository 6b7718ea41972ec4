/**
 * Runs the tasks of a study on the cores and in the memory there are, and gathers their outcomes.
 */
@NullMarked
package org.scrambler.core.run;

import org.jspecify.annotations.NullMarked;
