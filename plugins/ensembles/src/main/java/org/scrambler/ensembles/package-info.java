/** Two-site gates, fixed and random. */
@NullMarked
package org.scrambler.ensembles;

import org.jspecify.annotations.NullMarked;
