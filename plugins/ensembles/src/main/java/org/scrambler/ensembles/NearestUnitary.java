package org.scrambler.ensembles;

import java.util.Locale;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.ensembles.typed.Digits;
import org.scrambler.ensembles.typed.TypedMatrix;

/**
 * Makes a typed matrix unitary, if its digits explain why it is not, and says what that changed.
 */
final class NearestUnitary {
  /**
   * A defect up to this passes whatever the digits; one step of Newton's method then removes it.
   */
  private static final double SMALL_DEFECT = 1e-8;

  /** What arithmetic in double precision leaves of an exact identity. */
  private static final double ROUNDING = 1e-14;

  private NearestUnitary() {}

  /**
   * Returns the unitary that is nearest in the Frobenius norm.
   *
   * @throws Refusal under {@code key}, if that is further than the typed digits allow
   */
  static ComplexMatrix of(TypedMatrix typed, String key, Settings settings) {
    ComplexMatrix matrix = typed.matrix();
    // Below this, every singular value is near enough to 1 for Newton's method.
    if (!(defect(matrix) * matrix.size() < 0.5)) {
      throw new Refusal(key, farOff(matrix));
    }
    ComplexMatrix unitary = matrix;
    while (defect(unitary) > SMALL_DEFECT) {
      unitary = newtonStep(unitary);
    }
    unitary = newtonStep(unitary);
    ComplexMatrix change = matrix.plus(unitary.times(-1));
    double distance = Math.sqrt(change.adjoint().times(change).trace().real());
    // The unitary that was meant is at most this far, and the nearest is no further.
    double allowed = typed.digits().error(matrix.size());
    if (distance > allowed && defect(matrix) > SMALL_DEFECT) {
      throw new Refusal(key, tooFar(distance, allowed, typed.digits()));
    }
    if (distance > ROUNDING) {
      describe(unitary, distance, Math.max(distance, allowed), key, settings);
    }
    return unitary;
  }

  private static void describe(
      ComplexMatrix unitary, double distance, double doubt, String key, Settings settings) {
    double fromDual = defect(sideways(unitary, settings.q()));
    settings.note(
        key,
        String.format(
                Locale.ROOT,
                "the nearest unitary is used, at a distance of %.1e from these digits",
                distance)
            + (fromDual <= ROUNDING ? "; it is dual unitary" : ""));
    if (fromDual > ROUNDING && fromDual <= 4 * doubt) {
      settings.warn(
          key,
          String.format(
              Locale.ROOT,
              "the typed digits decide whether this gate is dual unitary: it misses by %.1e, which"
                  + " their rounding can explain, and late times depend on that. If it is meant to be,"
                  + " give all 16 digits, formulas, or a .npy file of double precision",
              fromDual));
    }
  }

  private static String tooFar(double distance, double allowed, Digits digits) {
    return String.format(
            Locale.ROOT,
            "the matrix is not unitary: the nearest unitary is %.1e away, and ",
            distance)
        + (digits.count() < Digits.FEWEST
            ? "numbers with fewer than " + Digits.FEWEST + " decimals are taken to be exact"
            : String.format(
                Locale.ROOT, "rounding to %s explains %.1e", digits.description(), allowed))
        + "; check the entries, and give more digits or formulas such as 1/sqrt(2)";
  }

  private static String farOff(ComplexMatrix matrix) {
    double norm = matrix.adjoint().times(matrix).trace().real() / matrix.size();
    return defect(matrix.times(1 / Math.sqrt(norm))) < 1e-3
        ? String.format(
            Locale.ROOT,
            "the matrix is not unitary, but a multiple of one; divide it, as in entries ="
                + " \"\"\"[[...], ...] / sqrt(%.5g)\"\"\"",
            norm)
        : String.format(
            Locale.ROOT,
            "the matrix is not unitary: an entry of U^+ U is %.1e from the identity's; check the"
                + " entries",
            defect(matrix));
  }

  /** U (3 − U† U) / 2, which squares the defect. */
  private static ComplexMatrix newtonStep(ComplexMatrix matrix) {
    ComplexMatrix square = matrix.adjoint().times(matrix);
    return matrix.times(ComplexMatrix.identity(matrix.size()).times(1.5).plus(square.times(-0.5)));
  }

  private static double defect(ComplexMatrix matrix) {
    return matrix.adjoint().times(matrix).distance(ComplexMatrix.identity(matrix.size()));
  }

  /**
   * Returns the gate as a map from one site's two legs to the other's; unitary if it is dual so.
   */
  private static ComplexMatrix sideways(ComplexMatrix gate, int q) {
    return ComplexMatrix.of(
        q * q, (row, column) -> gate.get(row / q * q + column / q, row % q * q + column % q));
  }
}
