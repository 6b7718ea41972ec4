/** The averaged dynamics: its options, and the choice of an engine. */
@NullMarked
package org.scrambler.averaged;

import org.jspecify.annotations.NullMarked;
