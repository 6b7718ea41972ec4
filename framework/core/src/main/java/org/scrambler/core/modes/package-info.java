/** The domain wall and the magnon of any averaged gate, and the rates that they predict. */
@NullMarked
package org.scrambler.core.modes;

import org.jspecify.annotations.NullMarked;
