/**
 * Checks a component against its SPI's contract: start at {@link org.scrambler.testkit.Contract}.
 */
@NullMarked
package org.scrambler.testkit;

import org.jspecify.annotations.NullMarked;
