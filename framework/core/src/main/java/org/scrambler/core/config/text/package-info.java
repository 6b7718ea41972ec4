/** Turns a config's files and overrides into parsed HOCON, and keeps the place of every key. */
@NullMarked
package org.scrambler.core.config.text;

import org.jspecify.annotations.NullMarked;
