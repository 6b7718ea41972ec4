/** Claims, and what measured numbers say of them. */
@NullMarked
package org.scrambler.paper.verdict;

import org.jspecify.annotations.NullMarked;
