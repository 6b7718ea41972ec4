/** The states that averaging leaves on a site. */
@NullMarked
package org.scrambler.bases;

import org.jspecify.annotations.NullMarked;
