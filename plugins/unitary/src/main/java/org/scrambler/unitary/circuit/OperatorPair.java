package org.scrambler.unitary.circuit;

import org.scrambler.api.ComplexMatrix;

/** V and W of an OTOC or a two-point function, with their sites and the power k. */
public record OperatorPair(ComplexMatrix v, int source, ComplexMatrix w, int probe, int order) {}
