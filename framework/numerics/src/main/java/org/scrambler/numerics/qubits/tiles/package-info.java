/** How a long vector lies in memory, and the order of work that keeps its parts in the cache. */
@NullMarked
package org.scrambler.numerics.qubits.tiles;

import org.jspecify.annotations.NullMarked;
