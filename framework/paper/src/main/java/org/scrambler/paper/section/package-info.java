/** A part of the report, and the results that it is written from. */
@NullMarked
package org.scrambler.paper.section;

import org.jspecify.annotations.NullMarked;
