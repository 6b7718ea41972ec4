/** The report of {@code scrambler modes}. */
@NullMarked
package org.scrambler.report.modes;

import org.jspecify.annotations.NullMarked;
