/** The command line: results go to standard output, progress and warnings to standard error. */
@NullMarked
package org.scrambler.cli;

import org.jspecify.annotations.NullMarked;
