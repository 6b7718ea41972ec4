/** The modes of the gates that a config names, as {@code scrambler modes} gives them. */
@NullMarked
package org.scrambler.core.modes.study;

import org.jspecify.annotations.NullMarked;
