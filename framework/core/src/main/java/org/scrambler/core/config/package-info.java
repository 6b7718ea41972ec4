/** Checked experiments, and the keys and limits of a config. The packages below this read one. */
@NullMarked
package org.scrambler.core.config;

import org.jspecify.annotations.NullMarked;
