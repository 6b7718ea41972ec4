/** Unital channels on one site. */
@NullMarked
package org.scrambler.noise;

import org.jspecify.annotations.NullMarked;
