/** What a run gives, and the files that hold it. */
@NullMarked
package org.scrambler.core.results;

import org.jspecify.annotations.NullMarked;
