/** What a command shows on the terminal, and the signals and exit status that it trades with it. */
@NullMarked
package org.scrambler.cli.console;

import org.jspecify.annotations.NullMarked;
