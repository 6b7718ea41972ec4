/** The series of a long chain whose gates conserve a charge. */
@NullMarked
package org.scrambler.averaged.charged;

import org.jspecify.annotations.NullMarked;
