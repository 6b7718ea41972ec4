/** Reads a whole config file: its text, its sweep, and each point's experiment. */
@NullMarked
package org.scrambler.core.config.study;

import org.jspecify.annotations.NullMarked;
