/** The commands that check, run and watch an experiment. */
@NullMarked
package org.scrambler.cli.run;

import org.jspecify.annotations.NullMarked;
