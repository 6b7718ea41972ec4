/** The parts on the averaged dual-unitary gate (1, 1, az). */
@NullMarked
package org.scrambler.paper.averaged;

import org.jspecify.annotations.NullMarked;
