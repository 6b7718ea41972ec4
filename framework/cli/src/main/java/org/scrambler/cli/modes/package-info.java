/** The command that gives a gate's modes without a chain. */
@NullMarked
package org.scrambler.cli.modes;

import org.jspecify.annotations.NullMarked;
