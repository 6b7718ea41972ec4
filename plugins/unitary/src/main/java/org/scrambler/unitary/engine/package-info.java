/** What an engine offers to a plan. */
@NullMarked
package org.scrambler.unitary.engine;

import org.jspecify.annotations.NullMarked;
