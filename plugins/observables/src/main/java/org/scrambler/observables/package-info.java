/** What is measured, its late-time value, and the rates that theory gives it. */
@NullMarked
package org.scrambler.observables;

import org.jspecify.annotations.NullMarked;
