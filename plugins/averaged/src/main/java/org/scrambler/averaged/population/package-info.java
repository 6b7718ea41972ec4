/** The population engine: the averaged OTOC from drawn histories of Pauli strings. */
@NullMarked
package org.scrambler.averaged.population;

import org.jspecify.annotations.NullMarked;
