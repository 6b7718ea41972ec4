/** From HOCON to checked experiments. */
@NullMarked
package org.scrambler.core.config;

import org.jspecify.annotations.NullMarked;
