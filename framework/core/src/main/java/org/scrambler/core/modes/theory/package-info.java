/** The domain wall and the magnon of any averaged gate, each with its error. */
@NullMarked
package org.scrambler.core.modes.theory;

import org.jspecify.annotations.NullMarked;
