package org.scrambler.ensembles;

import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Component;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** What the gates on two qubits share. */
final class QubitGates {
  private QubitGates() {}

  static void requireQubits(Settings settings, Component ensemble) {
    if (settings.q() != 2) {
      throw new Refusal(
          "q",
          ensemble.name()
              + " is a gate on qubits, q = 2, got "
              + settings.q()
              + "; haar and matrix take any q");
    }
  }

  /** Returns exp[iπ/4 (ax XX + ay YY + az ZZ)]; the three terms commute. */
  static ComplexMatrix xyz(double ax, double ay, double az) {
    return coupling(ComplexMatrix.X, ax)
        .times(coupling(ComplexMatrix.Y, ay))
        .times(coupling(ComplexMatrix.Z, az));
  }

  /** The period, 8, is taken out first, which is exact. */
  private static ComplexMatrix coupling(ComplexMatrix pauli, double strength) {
    return pauli.tensor(pauli).rotation(Math.PI / 4 * (strength % 8));
  }
}
