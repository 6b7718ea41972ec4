package org.scrambler.api;

/**
 * The modes of any gate, on an infinite brickwork without noise, averaged over Haar-random
 * single-site unitaries. A rate r is a fall as q^(−r t). Each number is computed when it is first
 * asked for, and is NaN if it has not converged.
 */
public interface GateModes {
  /** Returns whether the gate is dual unitary, so that both modes move at the speed of light. */
  boolean isDualUnitary();

  /** Returns the butterfly velocity, in sites a layer. */
  double butterfly();

  /** Returns the rate of a domain wall. */
  double wall();

  /** Returns the rate of a magnon: a bound pair of walls, or else two free ones. */
  double magnon();

  /** Returns the smaller of those two rates, which may be known where the larger is not. */
  double slowerMode();

  /** Returns the rate of a wall that goes out and comes back as a magnon: the OTOC's r₁. */
  double echo();

  /** Returns the modes of a dual-unitary gate. */
  static GateModes of(Modes modes) {
    return new GateModes() {
      @Override
      public boolean isDualUnitary() {
        return true;
      }

      @Override
      public double butterfly() {
        return 1;
      }

      @Override
      public double wall() {
        return modes.domainWallRate();
      }

      @Override
      public double magnon() {
        return modes.magnonRate();
      }

      @Override
      public double slowerMode() {
        return Math.min(wall(), magnon());
      }

      @Override
      public double echo() {
        return magnon() / 2;
      }
    };
  }
}
