/** The gates that a result depends on, and how many sites they span. */
@NullMarked
package org.scrambler.unitary.cone;

import org.jspecify.annotations.NullMarked;
