/** The entry point for running experiments from Java. */
@NullMarked
package org.scrambler.core;

import org.jspecify.annotations.NullMarked;
