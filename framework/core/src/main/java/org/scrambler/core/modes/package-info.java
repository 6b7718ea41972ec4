/** What the modes of its gate predict for an experiment, where the theory applies. */
@NullMarked
package org.scrambler.core.modes;

import org.jspecify.annotations.NullMarked;
