/** The paper's figures and tables, and a computed verdict on each of its claims. */
@NullMarked
package org.scrambler.report.paper;

import org.jspecify.annotations.NullMarked;
