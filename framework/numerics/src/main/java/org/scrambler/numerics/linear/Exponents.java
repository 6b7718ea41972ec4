package org.scrambler.numerics.linear;

/** Powers of two that are kept apart from their mantissas. */
public final class Exponents {
  /** The exponent of zero. A sum of a few of these is still an int, and still counts as zero. */
  public static final int NONE = -(1 << 28);

  /** Smaller factors count as zero, which keeps subnormal numbers, and their cost, away. */
  private static final int SMALLEST = -900;

  private Exponents() {}

  /** Returns 2^exponent, for an exponent of at most 1023. */
  public static double power(int exponent) {
    return exponent < SMALLEST ? 0 : Double.longBitsToDouble((exponent + 1023L) << 52);
  }

  /** Returns whether the exponent is that of zero. */
  public static boolean isNone(int exponent) {
    return exponent < NONE / 2;
  }

  /** Returns the exponent of a product. */
  public static int sum(int first, int second) {
    return isNone(first) || isNone(second) ? NONE : first + second;
  }

  /** Returns the factor, at most 1 in use, that takes a mantissa from one exponent to another. */
  public static double ratio(int from, int to) {
    return isNone(from) || isNone(to) ? 0 : power(from - to);
  }

  /** Returns the exponent of a number; {@link #NONE} if it is zero, or as good as. */
  public static int of(double number) {
    int exponent = Math.getExponent(number);
    return exponent < SMALLEST ? NONE : exponent;
  }

  /** Returns the largest. */
  public static int max(int[] exponents) {
    int max = NONE;
    for (int exponent : exponents) {
      max = Math.max(max, exponent);
    }
    return max;
  }
}
