/** Checks one experiment's keys, and asks its components for their values. */
@NullMarked
package org.scrambler.core.config.check;

import org.jspecify.annotations.NullMarked;
