/**
 * Derives the transfer matrix and the boundary states from the gate, the basis and the observable.
 */
@NullMarked
package org.scrambler.averaged.model;

import org.jspecify.annotations.NullMarked;
