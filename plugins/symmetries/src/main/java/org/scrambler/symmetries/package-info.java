/** What the gates conserve. */
@NullMarked
package org.scrambler.symmetries;

import org.jspecify.annotations.NullMarked;
