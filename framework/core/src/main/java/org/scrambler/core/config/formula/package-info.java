/** The values that a config's arithmetic and substitutions stand for. */
@NullMarked
package org.scrambler.core.config.formula;

import org.jspecify.annotations.NullMarked;
