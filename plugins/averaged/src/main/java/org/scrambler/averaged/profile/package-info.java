/** An observable with the probe on every site of a long chain. */
@NullMarked
package org.scrambler.averaged.profile;

import org.jspecify.annotations.NullMarked;
