/** The commands that list plugins and start new ones. */
@NullMarked
package org.scrambler.cli.plugins;

import org.jspecify.annotations.NullMarked;
