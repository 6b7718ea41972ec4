/** Reads a matrix as other programs print or save it, and tells how many digits it has. */
@NullMarked
package org.scrambler.ensembles.typed;

import org.jspecify.annotations.NullMarked;
