package org.scrambler.numerics.linear;

/** Arithmetic on evenly spaced entries of an array, such as a row or a column of a matrix. */
public final class Strides {
  private Strides() {}

  /** Scales the entries so that the largest is near 1; returns the exponent taken out. */
  public static int normalize(double[] entries, int start, int step, int count) {
    int exponent = Exponents.of(largest(entries, start, step, count));
    if (exponent != 0) {
      scale(entries, start, step, count, Exponents.ratio(0, exponent));
    }
    return exponent;
  }

  /** Returns the largest absolute value. */
  public static double largest(double[] entries, int start, int step, int count) {
    double largest = 0;
    for (int i = 0, at = start; i < count; i++, at += step) {
      double size = Math.abs(entries[at]);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  /** Multiplies the entries by a factor. */
  public static void scale(double[] entries, int start, int step, int count, double factor) {
    for (int i = 0, at = start; factor != 1 && i < count; i++, at += step) {
      entries[at] *= factor;
    }
  }
}
