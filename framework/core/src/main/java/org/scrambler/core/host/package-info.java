/** Loads plugin jars and makes their components. */
@NullMarked
package org.scrambler.core.host;

import org.jspecify.annotations.NullMarked;
