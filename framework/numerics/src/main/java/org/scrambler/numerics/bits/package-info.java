/** Many Markov chains of bits at once, one in each bit of a word. */
@NullMarked
package org.scrambler.numerics.bits;

import org.jspecify.annotations.NullMarked;
