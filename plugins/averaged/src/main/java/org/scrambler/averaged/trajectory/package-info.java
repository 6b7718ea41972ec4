/** The histories that make up an averaged value: dominant states, trajectories and heat maps. */
@NullMarked
package org.scrambler.averaged.trajectory;

import org.jspecify.annotations.NullMarked;
