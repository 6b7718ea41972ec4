/** The engine {@code pauli}: an operator as its coefficients on all Pauli strings. */
@NullMarked
package org.scrambler.unitary.pauli;

import org.jspecify.annotations.NullMarked;
