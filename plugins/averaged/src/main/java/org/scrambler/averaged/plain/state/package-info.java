/** A plain matrix product state, with no vacuum kept apart, whose bonds are split by parities. */
@NullMarked
package org.scrambler.averaged.plain.state;

import org.jspecify.annotations.NullMarked;
