/** The command that reproduces the paper. */
@NullMarked
package org.scrambler.cli.paper;

import org.jspecify.annotations.NullMarked;
