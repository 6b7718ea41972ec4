package org.scrambler.numerics.krylov;

/**
 * An approximate eigenvalue λ of a matrix M.
 *
 * @param real its real part
 * @param imaginary its imaginary part
 * @param residual ‖M x − λ x‖ for its unit vector x
 * @param condition by how much a change of M within the Krylov space is magnified in λ
 */
public record Ritz(double real, double imaginary, double residual, double condition) {
  /** Returns ∣λ∣. */
  public double modulus() {
    return StrictMath.hypot(real, imaginary);
  }

  /** Returns the distance to another eigenvalue. */
  public double distance(Ritz other) {
    return StrictMath.hypot(real - other.real, imaginary - other.imaginary);
  }
}
