/** The parts that answer the paper's outlook: other gates, a conserved charge, and lattices. */
@NullMarked
package org.scrambler.paper.outlook;

import org.jspecify.annotations.NullMarked;
