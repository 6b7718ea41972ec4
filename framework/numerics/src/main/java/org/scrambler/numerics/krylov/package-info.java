/** Eigenvalues of large real matrices that are known only by their action. */
@NullMarked
package org.scrambler.numerics.krylov;

import org.jspecify.annotations.NullMarked;
