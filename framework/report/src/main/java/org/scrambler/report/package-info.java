/** Plots and the offline HTML reports. */
@NullMarked
package org.scrambler.report;

import org.jspecify.annotations.NullMarked;
