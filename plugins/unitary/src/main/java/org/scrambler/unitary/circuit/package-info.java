/** The circuits of an experiment: where the gates stand, and how each sample draws them. */
@NullMarked
package org.scrambler.unitary.circuit;

import org.jspecify.annotations.NullMarked;
