package org.scrambler.unitary.pauli;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.scrambler.numerics.qubits.PauliGate;
import org.scrambler.numerics.qubits.Precision;

/**
 * For each digit of a Pauli vector, a rotation of X, Y and Z that has not been applied yet. Those
 * that end a gate are owed: they join the noise and the rotations that begin the site's next gate.
 */
final class OwedTurns {
  private static final double QUARTER = Math.PI / 4;

  /** An angle this near to that of a swap differs from it by the rounding of its decomposition. */
  static final double DUAL_WITHIN = 8 * Precision.DOUBLE.roundoff();

  private final DMatrixRMaj[] owed;
  private final DMatrixRMaj noise;

  /** Whether the noise shrinks every axis alike, so that it commutes with rotations. */
  private final boolean isotropic;

  OwedTurns(int digits, DMatrixRMaj noise) {
    this.noise = noise;
    DMatrixRMaj even = CommonOps_DDRM.diag(noise.get(0, 0), noise.get(0, 0), noise.get(0, 0));
    isotropic =
        MatrixFeatures_DDRM.isIdentical(noise, even, Math.abs(noise.get(0, 0)) * DUAL_WITHIN / 2);
    owed = new DMatrixRMaj[digits];
    Arrays.setAll(owed, place -> CommonOps_DDRM.identity(3));
  }

  /** Returns an axis as the letters of a digit see it. */
  double[] seen(double[] axis, int place) {
    return CommonOps_DDRM.multTransA(owed[place], new DMatrixRMaj(axis), null).data;
  }

  /** Returns what to apply for a gate on those digits, and owes the rest. */
  PauliGate settle(Cartan gate, int first, int second) {
    OptionalInt axis = isotropic ? keptAxis(gate.angles()) : OptionalInt.empty();
    DMatrixRMaj between = axis.isPresent() ? CommonOps_DDRM.identity(3) : noise;
    DMatrixRMaj one = product(gate.outer().get(0), between, owed[first]);
    DMatrixRMaj two = product(gate.outer().get(1), between, owed[second]);
    owed[first] = gate.inner().get(0);
    owed[second] = gate.inner().get(1);
    return axis.isPresent()
        ? crossing(first, second, one, two, gate.angles(), axis.getAsInt())
        : new PauliGate(first, second, one.data, two.data, gate.angles());
  }

  /** Returns an axis whose two companions have the angle of a swap, if the gate is dual unitary. */
  private static OptionalInt keptAxis(double[] angles) {
    return IntStream.range(0, 3)
        .filter(axis -> Math.abs(beyondSwap(angles[(axis + 1) % 3])) <= DUAL_WITHIN)
        .filter(axis -> Math.abs(beyondSwap(angles[(axis + 2) % 3])) <= DUAL_WITHIN)
        .findFirst();
  }

  /** Returns by how much a coupling's angle exceeds that of a swap, up to right angles. */
  private static double beyondSwap(double angle) {
    return Math.IEEEremainder(angle - QUARTER, 2 * QUARTER);
  }

  /**
   * The coupling of a dual-unitary gate is a swap, exp(i θ PP) for one axis P, and Pauli matrices.
   * With P called Z, turns about Z and half turns about X pass through it, and are owed too.
   */
  private PauliGate crossing(
      int first, int second, DMatrixRMaj one, DMatrixRMaj two, double[] angles, int axis) {
    DMatrixRMaj renaming = new DMatrixRMaj(3, 3);
    DMatrixRMaj back = new DMatrixRMaj(3, 3);
    for (int letter = 0; letter < 3; letter++) {
      int named = (axis + 1 + letter) % 3;
      double flips = rightAngles(angles[(named + 1) % 3]) + rightAngles(angles[(named + 2) % 3]);
      renaming.set(letter, named, 1);
      back.set(named, letter, flips % 2 == 0 ? 1 : -1);
    }
    Tilt ofFirst = Tilt.of(CommonOps_DDRM.mult(renaming, one, null));
    Tilt ofSecond = Tilt.of(CommonOps_DDRM.mult(renaming, two, null));
    owed[first] = product(owed[first], back, ofSecond.rest);
    owed[second] = product(owed[second], back, ofFirst.rest);
    double sign = ofFirst.rest.get(2, 2) * ofSecond.rest.get(2, 2);
    return PauliGate.crossing(
        first,
        second,
        noise.get(0, 0),
        new double[] {
          ofFirst.aboutZ,
          ofFirst.aboutY,
          ofSecond.aboutZ,
          ofSecond.aboutY,
          2 * sign * beyondSwap(angles[axis])
        });
  }

  private static double rightAngles(double angle) {
    return Math.rint((angle - QUARTER - beyondSwap(angle)) / (2 * QUARTER));
  }

  private static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
    return CommonOps_DDRM.mult(a, CommonOps_DDRM.mult(b, c, null), null);
  }

  /**
   * A rotation as a turn about Z and one about Y, each of a right angle at most, and a rest.
   *
   * @param rest takes Z to ±Z
   */
  private record Tilt(double aboutZ, double aboutY, DMatrixRMaj rest) {
    static Tilt of(DMatrixRMaj rotation) {
      double sign = rotation.get(2, 2) < 0 ? -1 : 1;
      double x = sign * rotation.get(2, 0);
      double y = sign * rotation.get(2, 1);
      double aboutZ = Math.IEEEremainder(StrictMath.atan2(-y, x), Math.PI);
      double cos = StrictMath.cos(aboutZ);
      double sin = StrictMath.sin(aboutZ);
      double aboutY = StrictMath.atan2(y * sin - x * cos, Math.abs(rotation.get(2, 2)));
      // The two turns take (sin, cos, 0) to Y, so its image is the rest's second column.
      double upper = rotation.get(0, 0) * sin + rotation.get(0, 1) * cos;
      double lower = rotation.get(1, 0) * sin + rotation.get(1, 1) * cos;
      double length = StrictMath.hypot(upper, lower);
      upper /= length;
      lower /= length;
      double[] rest = {sign * lower, upper, 0, -sign * upper, lower, 0, 0, 0, sign};
      return new Tilt(aboutZ, aboutY, DMatrixRMaj.wrap(3, 3, rest));
    }
  }

  /** Writes the rotations of that many digits. */
  void write(int digits, DataOutput out) throws IOException {
    for (int place = 0; place < digits; place++) {
      for (double entry : owed[place].data) {
        out.writeDouble(entry);
      }
    }
  }

  /** Reads what {@link #write} wrote. */
  void read(int digits, DataInput in) throws IOException {
    for (int place = 0; place < digits; place++) {
      for (int entry = 0; entry < 9; entry++) {
        owed[place].set(entry, in.readDouble());
      }
    }
  }
}
