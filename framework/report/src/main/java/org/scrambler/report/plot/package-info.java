/** What a plot shows, and how it is drawn as SVG and PNG. */
@NullMarked
package org.scrambler.report.plot;

import org.jspecify.annotations.NullMarked;
