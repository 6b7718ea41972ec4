/** Real vectors with one index for each site, changed in place. Site 0 is the fastest index. */
@NullMarked
package org.scrambler.numerics.tensor;

import org.jspecify.annotations.NullMarked;
