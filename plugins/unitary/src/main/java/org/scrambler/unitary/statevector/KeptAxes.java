package org.scrambler.unitary.statevector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.unitary.circuit.Matrices;

/**
 * The spin axes that a dual-unitary gate carries over: U (in·σ on one leg) U† = out·σ on the other.
 * For any other gate they are unit vectors without meaning.
 *
 * @param ins the axis that enters on each leg
 * @param outs the axis that leaves on each leg
 */
record KeptAxes(ComplexMatrix gate, List<double[]> ins, List<double[]> outs) {
  private static final double[] Z = {0, 0, 1};

  /** A shorter vector is rounding, and has no direction. */
  private static final double TINY = 1e-100;

  static KeptAxes of(ComplexMatrix gate) {
    DMatrixRMaj transfer = Matrices.onStrings(gate.adjoint());
    double[] first = kept(transfer, 1);
    double[] second = kept(transfer, 4);
    return new KeptAxes(
        gate,
        List.of(first, second),
        List.of(image(transfer, second, 4, 1), image(transfer, first, 1, 4)));
  }

  double[] in(int leg) {
    return ins.get(leg);
  }

  double[] out(int leg) {
    return outs.get(leg);
  }

  /**
   * Returns the axis of one leg that leaks into no string on both. It is normal to what leaks,
   * which keeps its digits even next to a swap, where nearly nothing does.
   *
   * @param stride that of the leg's letter in the number of a string
   */
  private static double[] kept(DMatrixRMaj transfer, int stride) {
    List<double[]> leaks = new ArrayList<>();
    for (int string = 0; string < 16; string++) {
      if (string % 4 > 0 && string / 4 > 0) {
        leaks.add(row(transfer, string, stride));
      }
    }
    Comparator<double[]> byLength = Comparator.comparingDouble(x -> dot(x, x));
    double[] largest = Collections.max(leaks, byLength);
    return unit(leaks.stream().map(x -> cross(largest, x)).max(byLength).orElseThrow());
  }

  private static double[] image(DMatrixRMaj transfer, double[] axis, int from, int to) {
    double[] image = new double[3];
    Arrays.setAll(image, letter -> dot(row(transfer, (letter + 1) * to, from), axis));
    return unit(image);
  }

  private static double[] row(DMatrixRMaj transfer, int string, int stride) {
    return new double[] {
      transfer.get(string, stride),
      transfer.get(string, 2 * stride),
      transfer.get(string, 3 * stride)
    };
  }

  /** Returns the basis in which one axis is Z, and another lies in the XZ plane. */
  static ComplexMatrix basis(double[] z, double[] inPlane) {
    double tilt = StrictMath.atan2(StrictMath.hypot(z[0], z[1]), z[2]);
    ComplexMatrix upright =
        ComplexMatrix.Z.rotation(-StrictMath.atan2(z[1], z[0]) / 2)
            .times(ComplexMatrix.Y.rotation(-tilt / 2));
    ComplexMatrix other =
        IntStream.range(0, 3)
            .mapToObj(letter -> Matrices.PAULIS.get(letter).times(inPlane[letter]))
            .reduce(ComplexMatrix::plus)
            .orElseThrow();
    double[] seen = Matrices.axis(Matrices.conjugated(other, upright));
    return upright.times(ComplexMatrix.Z.rotation(-StrictMath.atan2(seen[1], seen[0]) / 2));
  }

  private static double[] unit(double[] x) {
    double length = Math.sqrt(dot(x, x));
    return length < TINY ? Z : new double[] {x[0] / length, x[1] / length, x[2] / length};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
