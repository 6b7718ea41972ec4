/** What the tests of several modules share. */
@NullMarked
package org.scrambler.testing;

import org.jspecify.annotations.NullMarked;
