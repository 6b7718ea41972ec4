package org.scrambler.core.modes.theory;

import java.util.Arrays;
import java.util.Comparator;
import org.scrambler.numerics.krylov.Arnoldi;
import org.scrambler.numerics.krylov.Ritz;

/**
 * The weights of a Pauli string's last sites, seen from the gate that holds its right edge. That
 * gate moves by one site in each layer: a step to the right counts q^s, and one to the left q^−s.
 *
 * <p>Bit 0 of an index is the rightmost site, and 1 is occupied. An occupied site's weight is
 * divided by √(q² − 1), which makes the gate symmetric and the eigenvalue well conditioned.
 */
final class EdgeWindow {
  /** The residual at which powers of the step have converged, relative to the eigenvalue. */
  private static final double CONVERGED = 1e-13;

  /** The error of such an eigenvalue; it allows for a condition number of 100. */
  private static final double ERROR = 1e-11;

  /** Powers are cheap, but if they would need more steps than this, Arnoldi's method is faster. */
  private static final int MOST_POWERS = 500;

  private static final int POWERS_BETWEEN_CHECKS = 10;
  private static final int KRYLOV_VECTORS = 24;
  private static final int MOST_RESTARTS = 30;

  private final GateChances gate;
  private final boolean wall;

  /** The state of a site left of the window, as a unit vector. */
  private final double empty;

  private final double occupied;

  /**
   * The unit of the weights whose edge moves left. Near dual unitarity a wall's edge turns left
   * with a tiny chance ε, and right with a large one, which together move the eigenvalue by √ε. In
   * this unit both turns count √ε, and so the residual shows them.
   */
  private final double leftward;

  /** The last eigenvector, from which the next search starts. */
  private double[] weights = {0, 0, 1, 0};

  private EdgeWindow(GateChances gate, boolean wall) {
    this.gate = gate;
    this.wall = wall;
    empty = wall ? 1.0 / gate.q() : 1;
    occupied = Math.sqrt(1 - empty * empty);
    leftward = wall ? Math.min(1, Math.sqrt(gate.stays() / gate.spreads())) : 1;
  }

  /** Returns a window that has the stationary mixture on its left. */
  static EdgeWindow wall(GateChances gate) {
    return new EdgeWindow(gate, true);
  }

  /** Returns a window that has nothing on its left, and drops a string that outgrows it. */
  static EdgeWindow magnon(GateChances gate) {
    return new EdgeWindow(gate, false);
  }

  /**
   * Returns log_q of the leading eigenvalue of one layer.
   *
   * @param sites even, and no fewer than in the call before
   */
  Uncertain growth(int sites, double s) {
    while (weights.length < 1 << sites) {
      widen();
    }
    // A site that joins the mixture, or leaves it, carries its norm q.
    double ahead = StrictMath.pow(gate.q(), wall ? s + 1 : s);
    Uncertain value = eigenvalue(ahead);
    double unit = StrictMath.log(gate.q());
    return new Uncertain(
        StrictMath.log(value.value()) / unit,
        value.low() > 0
            ? -StrictMath.log1p(-value.error() / value.value()) / unit
            : Double.POSITIVE_INFINITY);
  }

  private void widen() {
    double[] wider = new double[2 * weights.length];
    for (int i = 0; i < weights.length; i++) {
      wider[i] = empty * weights[i];
      wider[weights.length + i] = occupied * weights[i];
    }
    weights = wider;
  }

  private Uncertain eigenvalue(double ahead) {
    double[] next = new double[weights.length];
    double[] scratch = new double[weights.length];
    double value = 1;
    double before = Double.POSITIVE_INFINITY;
    for (int power = 1; ; power++) {
      step(weights, ahead, scratch, next);
      value = dot(weights, next);
      if (power % POWERS_BETWEEN_CHECKS == 0) {
        double residual = residual(next, value);
        if (residual <= CONVERGED) {
          return new Uncertain(value, ERROR * value);
        }
        double rounds = StrictMath.log(residual / CONVERGED) / StrictMath.log(before / residual);
        // The first steps only fill the window, and say nothing of the pace.
        boolean slow = !(rounds >= 0 && power + rounds * POWERS_BETWEEN_CHECKS < MOST_POWERS);
        if (slow && power > 4 * POWERS_BETWEEN_CHECKS) {
          return byArnoldi(ahead, value, scratch, next);
        }
        before = residual;
      }
      advance(next, value);
    }
  }

  /**
   * Replaces the weights by their image, plus a share of themselves: an edge that hops to and fro
   * has an eigenvalue near minus the leading one.
   */
  private void advance(double[] image, double value) {
    double share = (value + Math.sqrt(dot(image, image))) / 8;
    for (int i = 0; i < image.length; i++) {
      image[i] += share * weights[i];
    }
    double scale = 1 / Math.sqrt(dot(image, image));
    for (int i = 0; i < image.length; i++) {
      weights[i] = scale * image[i];
    }
  }

  private Uncertain byArnoldi(double ahead, double about, double[] scratch, double[] image) {
    // No weight is negative, so after a shift the wanted eigenvalue alone has the largest modulus.
    Arnoldi arnoldi =
        new Arnoldi(
            vector -> {
              step(vector, ahead, scratch, image);
              Arrays.setAll(vector, i -> image[i] + about * vector[i]);
            },
            weights.length,
            KRYLOV_VECTORS,
            1);
    try {
      Ritz leading =
          arnoldi.leading(start -> Arrays.setAll(start, i -> weights[i]), 1, MOST_RESTARTS).stream()
              .max(Comparator.comparingDouble(Ritz::real))
              .orElseThrow();
      double slip = (leading.residual() + 1e-15 * about) * leading.condition();
      return new Uncertain(
          Math.max(leading.real() - about, Double.MIN_NORMAL),
          ERROR * about + 4 * slip + Math.abs(leading.imaginary()));
    } catch (ArithmeticException stalled) {
      return new Uncertain(about, Double.POSITIVE_INFINITY);
    }
  }

  private double residual(double[] image, double value) {
    double sum = 0;
    for (int i = 0; i < image.length; i++) {
      double off = image[i] - value * weights[i];
      sum += off * off;
    }
    return Math.sqrt(sum) / value;
  }

  /** Applies one layer, and moves the window to the gate that then holds the edge. */
  private void step(double[] from, double ahead, double[] moved, double[] to) {
    for (int i = 0; i < from.length; i += 2) {
      moved[i] = from[i];
      moved[i + 1] = leftward * from[i + 1];
    }
    for (int stride = 1; stride < moved.length; stride *= 4) {
      applyGate(moved, stride);
    }
    int half = moved.length / 2;
    double behind = 1 / (ahead * leftward);
    for (int rest = 0; rest < half; rest++) {
      // The last site is empty: the window gains a site on the left.
      double back = rest % 2 == 1 ? moved[2 * rest] * behind : 0;
      to[rest] = empty * back;
      to[half + rest] = occupied * back;
    }
    for (int rest = 1; rest < half; rest += 2) {
      // It is occupied: the window loses its first site, and gains an empty one on the right.
      to[2 * rest] += ahead * (empty * moved[rest] + occupied * moved[half + rest]);
    }
  }

  /** Applies the gate to the sites whose bits are worth {@code stride} and twice that. */
  private void applyGate(double[] vector, int stride) {
    double stays = gate.stays();
    double hops = gate.hops();
    double operators = gate.q() * (double) gate.q() - 1;
    double spreads = gate.spreads() / Math.sqrt(operators);
    double keepsBoth = 1 - 2 * gate.spreads() / operators;
    for (int block = 0; block < vector.length; block += 4 * stride) {
      for (int i = block + stride; i < block + 2 * stride; i++) {
        double right = vector[i];
        double left = vector[i + stride];
        double both = vector[i + 2 * stride];
        vector[i] = stays * right + hops * left + spreads * both;
        vector[i + stride] = hops * right + stays * left + spreads * both;
        vector[i + 2 * stride] = spreads * (right + left) + keepsBoth * both;
      }
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
