/** What samples give, the error of their mean, and the fluctuation of a finite circuit. */
@NullMarked
package org.scrambler.unitary.statistics;

import org.jspecify.annotations.NullMarked;
