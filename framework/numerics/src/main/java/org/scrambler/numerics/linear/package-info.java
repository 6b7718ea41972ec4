/** Products and rank-revealing factorizations of real matrices with tens to hundreds of rows. */
@NullMarked
package org.scrambler.numerics.linear;

import org.jspecify.annotations.NullMarked;
