/** The parts on Floquet circuits. */
@NullMarked
package org.scrambler.paper.floquet;

import org.jspecify.annotations.NullMarked;
