package org.scrambler.core.modes.theory;

import org.scrambler.api.ComplexMatrix;

/** Qubit gates by their three couplings. */
public final class Couplings {
  private Couplings() {}

  public static ComplexMatrix xyz(double ax, double ay, double az) {
    return ComplexMatrix.X.tensor(ComplexMatrix.X)
        .rotation(Math.PI / 4 * ax)
        .times(ComplexMatrix.Y.tensor(ComplexMatrix.Y).rotation(Math.PI / 4 * ay))
        .times(ComplexMatrix.Z.tensor(ComplexMatrix.Z).rotation(Math.PI / 4 * az));
  }
}
