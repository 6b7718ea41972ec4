/** The points of a sweep. */
@NullMarked
package org.scrambler.core.config.sweep;

import org.jspecify.annotations.NullMarked;
