/** The state of a chain, as a matrix product that keeps its vacua apart. */
@NullMarked
package org.scrambler.averaged.mps.state;

import org.jspecify.annotations.NullMarked;
