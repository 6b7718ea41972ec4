package org.scrambler.ensembles;

import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Component;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** What the gates on two qubits share. */
final class QubitGates {
  static final ComplexMatrix SWAP = exchanging(1, 2);

  /** Its control is the first site. */
  static final ComplexMatrix CNOT = exchanging(2, 3);

  static final ComplexMatrix ISWAP = fsim(new Complex(0, 1), Complex.of(1));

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

  /** Returns the fSim gate from e^(−iθ) and e^(−iφ), so that special angles can be exact. */
  static ComplexMatrix fsim(Complex swap, Complex phase) {
    double c = swap.real();
    double s = swap.imaginary();
    return ComplexMatrix.of(
        new double[][] {{1, 0, 0, 0}, {0, c, 0, 0}, {0, 0, c, 0}, {0, 0, 0, phase.real()}},
        new double[][] {{0, 0, 0, 0}, {0, 0, s, 0}, {0, s, 0, 0}, {0, 0, 0, phase.imaginary()}});
  }

  private static ComplexMatrix exchanging(int one, int other) {
    return ComplexMatrix.of(
        4,
        (row, column) -> {
          int image = row == one ? other : row == other ? one : row;
          return Complex.of(column == image ? 1 : 0);
        });
  }

  /** The period, 8, is taken out first, which is exact. */
  private static ComplexMatrix coupling(ComplexMatrix pauli, double strength) {
    return pauli.tensor(pauli).rotation(Math.PI / 4 * (strength % 8));
  }
}
