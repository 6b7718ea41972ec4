package org.scrambler.api;

/**
 * A complex number.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex(double real, double imaginary) {
  /** Returns a real number. */
  public static Complex of(double real) {
    return new Complex(real, 0);
  }

  /** Returns e^(i angle). */
  public static Complex phase(double angle) {
    return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  /** Returns the sum. */
  public Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  /** Returns the product. */
  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  /** Returns the product with a real number. */
  public Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  /** Returns the complex conjugate. */
  public Complex conjugate() {
    return new Complex(real, -imaginary);
  }

  /** Returns the modulus. */
  public double abs() {
    return StrictMath.hypot(real, imaginary);
  }
}
