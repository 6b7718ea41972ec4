/** Which bonds a chain has. */
@NullMarked
package org.scrambler.boundaries;

import org.jspecify.annotations.NullMarked;
