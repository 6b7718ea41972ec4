/** The options that several commands share. */
@NullMarked
package org.scrambler.cli.options;

import org.jspecify.annotations.NullMarked;
