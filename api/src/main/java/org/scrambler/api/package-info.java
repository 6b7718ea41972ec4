/**
 * All that a plugin author must read. A plugin is a jar of {@link org.scrambler.api.Component}s:
 * stateless classes, marked with PF4J's {@code @Extension}, each of which turns its options into a
 * value. A {@link org.scrambler.api.Dynamics} receives those values together, as an {@link
 * org.scrambler.api.Experiment}.
 */
@NullMarked
package org.scrambler.api;

import org.jspecify.annotations.NullMarked;
