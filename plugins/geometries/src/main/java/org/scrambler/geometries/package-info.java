/** The order in which bonds get their gates. */
@NullMarked
package org.scrambler.geometries;

import org.jspecify.annotations.NullMarked;
