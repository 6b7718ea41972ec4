package org.scrambler.numerics.tensor;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A complex tensor that is a product of one vector for each site.
 *
 * @param real the real parts, as [site][state]
 * @param imaginary the imaginary parts, likewise
 */
public record Product(double[][] real, double[][] imaginary) {
  /** Returns whether every imaginary part is zero. */
  public boolean isReal() {
    return Stream.of(imaginary).flatMapToDouble(DoubleStream::of).allMatch(part -> part == 0);
  }

  /**
   * Returns the entries of the factors {@code from} … {@code to}−1 as [real or imaginary][index].
   */
  double[][] table(int from, int to) {
    double[][] table = {{1}, {0}};
    for (int site = from; site < to; site++) {
      int size = table[0].length;
      double[][] longer = new double[2][size * real[site].length];
      for (int state = 0; state < real[site].length; state++) {
        double re = real[site][state];
        double im = imaginary[site][state];
        for (int i = 0; i < size; i++) {
          longer[0][state * size + i] = table[0][i] * re - table[1][i] * im;
          longer[1][state * size + i] = table[0][i] * im + table[1][i] * re;
        }
      }
      table = longer;
    }
    return table;
  }
}
