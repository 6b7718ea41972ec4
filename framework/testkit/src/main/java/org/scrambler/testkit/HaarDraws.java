package org.scrambler.testkit;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;

/** Haar-random unitaries by the plainest method, independent of the engines' own. */
final class HaarDraws {
  private HaarDraws() {}

  /** Returns Gaussian rows made orthonormal by Gram and Schmidt. */
  static ComplexMatrix unitary(int size, RandomGenerator random) {
    Complex[][] rows = new Complex[size][size];
    for (int i = 0; i < size; i++) {
      Complex[] row = rows[i];
      Arrays.setAll(row, column -> new Complex(random.nextGaussian(), random.nextGaussian()));
      for (Complex[] earlier : Arrays.copyOf(rows, i)) {
        Complex overlap = inner(earlier, row).times(-1);
        Arrays.setAll(row, column -> row[column].plus(earlier[column].times(overlap)));
      }
      double length = Math.sqrt(inner(row, row).real());
      Arrays.setAll(row, column -> row[column].times(1 / length));
    }
    return ComplexMatrix.of(size, (row, column) -> rows[row][column]);
  }

  static Complex inner(Complex[] bra, Complex[] ket) {
    Complex sum = Complex.of(0);
    for (int i = 0; i < bra.length; i++) {
      sum = sum.plus(bra[i].conjugate().times(ket[i]));
    }
    return sum;
  }
}
