package org.scrambler.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The real number mantissa · 2^exponent: a double whose range has no practical limit. Deviations
 * fall far below the smallest double.
 *
 * @param mantissa zero, or at least 1 and less than 2 in size
 * @param exponent the power of two; 0 for zero
 */
public record Scaled(double mantissa, long exponent) implements Comparable<Scaled> {
  /** Zero. */
  public static final Scaled ZERO = new Scaled(0, 0);

  /** One. */
  public static final Scaled ONE = new Scaled(1, 0);

  private static final MathContext WIDE = new MathContext(40);

  /**
   * Takes any finite mantissa, and moves its own exponent into {@code exponent}.
   *
   * @throws ArithmeticException if the mantissa is NaN or infinite
   */
  public Scaled {
    if (!Double.isFinite(mantissa)) {
      throw new ArithmeticException("a number came out as " + mantissa);
    }
    if (mantissa == 0) {
      mantissa = 0;
      exponent = 0;
    }
    // A subnormal mantissa takes two rounds.
    while (mantissa != 0 && Math.getExponent(mantissa) != 0) {
      int shift = Math.getExponent(mantissa);
      mantissa = Math.scalb(mantissa, -shift);
      exponent += shift;
    }
  }

  /** Returns that finite double. */
  public static Scaled of(double value) {
    return new Scaled(value, 0);
  }

  /** Returns the number nearest to a decimal. */
  public static Scaled of(BigDecimal value) {
    int shift = (int) ((value.precision() - (double) value.scale()) * Math.log(10) / Math.log(2));
    return new Scaled(value.multiply(powerOfTwo(-shift), WIDE).doubleValue(), shift);
  }

  /** Returns the sum. */
  public Scaled plus(Scaled other) {
    if (mantissa == 0 || other.mantissa == 0) {
      return mantissa == 0 ? other : this;
    }
    long larger = Math.max(exponent, other.exponent);
    return new Scaled(shifted(-larger) + other.shifted(-larger), larger);
  }

  /** Returns the difference. */
  public Scaled minus(Scaled other) {
    return plus(other.times(-1));
  }

  /** Returns the product. */
  public Scaled times(Scaled other) {
    return new Scaled(mantissa * other.mantissa, exponent + other.exponent);
  }

  /** Returns the product with a finite double. */
  public Scaled times(double factor) {
    return times(of(factor));
  }

  /** Returns the quotient; the divisor is not zero. */
  public Scaled dividedBy(Scaled other) {
    return new Scaled(mantissa / other.mantissa, exponent - other.exponent);
  }

  /** Returns the absolute value. */
  public Scaled abs() {
    return new Scaled(Math.abs(mantissa), exponent);
  }

  /** Returns −1, 0 or 1. */
  public int signum() {
    return (int) Math.signum(mantissa);
  }

  /** Returns log₂ of the absolute value; −∞ for zero. */
  public double log2() {
    return exponent + StrictMath.log(Math.abs(mantissa)) / StrictMath.log(2);
  }

  /** Returns the nearest double, which may be zero or infinite. */
  public double doubleValue() {
    return shifted(0);
  }

  @Override
  public int compareTo(Scaled other) {
    return minus(other).signum();
  }

  /**
   * Returns decimal text such as {@code 0.25} or {@code 3.1e-412}: the first of 15, 16 and 17
   * digits that reads back as this number, without trailing zeros.
   */
  @Override
  public String toString() {
    // Powers of two are slow, and a number that a double can hold needs none.
    boolean plain = Math.abs(exponent) < 1000;
    BigDecimal exact =
        plain
            ? new BigDecimal(doubleValue(), WIDE)
            : new BigDecimal(mantissa).multiply(powerOfTwo(Math.toIntExact(exponent)));
    BigDecimal rounded = exact.round(new MathContext(15));
    for (int digits = 16;
        digits <= 17 && !equals(plain ? of(rounded.doubleValue()) : of(rounded));
        digits++) {
      rounded = exact.round(new MathContext(digits));
    }
    rounded = rounded.stripTrailingZeros();
    return exponent >= 0 && exponent < 50
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  private double shifted(long shift) {
    return Math.scalb(mantissa, (int) Math.max(-2000, Math.min(2000, exponent + shift)));
  }

  private static BigDecimal powerOfTwo(int exponent) {
    return BigDecimal.valueOf(2).pow(exponent, WIDE);
  }
}
