/** The paper's figures and tables, and a computed verdict on each of its claims. */
@NullMarked
package org.scrambler.paper;

import org.jspecify.annotations.NullMarked;
