package org.scrambler.core.modes.theory;

/**
 * Two walls near the threshold of binding, where no window holds them. Their distance x is then a
 * free particle with a short-range attraction: its wave starts as 1 − κx, and the window is a box
 * that ends at its first node. κ > 0 binds. Two windows give κ, whatever the attraction's range.
 *
 * @param threshold the growth of two free walls, 2 w(−1)
 * @param stiffness a wave e^(−κx) grows faster than that by this times κ²
 */
record WallPair(double threshold, double stiffness) {
  /** Beyond this κ times the window, the walls repel as hard as they can. */
  private static final double HARD = 1e3;

  /**
   * Returns κ from the magnon's growth in that window and in one of two sites fewer, or NaN if they
   * do not behave as a particle in a box.
   */
  double attraction(int window, double narrower, double wider) {
    double before = (threshold - narrower) / stiffness;
    double after = (threshold - wider) / stiffness;
    if (!(stiffness > 0 && after < before)) {
      return Double.NaN;
    }
    // The node moves out by more between the two waves the smaller κ is, or the larger once bound.
    double low = after < 0 ? Math.sqrt(-after) : -HARD / window;
    double high = HARD / window;
    for (int round = 0; round < 60; round++) {
      double middle = (low + high) / 2;
      if (node(after, middle) - node(before, middle) > 2) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double box = node(after, high);
    return box > 0.4 * window && box < 2.5 * window ? high : Double.NaN;
  }

  /** Returns the growth of the pair in an endless window. */
  double growth(double attraction) {
    return threshold + (attraction > 0 ? stiffness * attraction * attraction : 0);
  }

  /** Returns the first node of the wave whose wave number has that square. */
  private static double node(double square, double attraction) {
    double k = Math.sqrt(Math.abs(square));
    return square > 0
        ? StrictMath.atan2(k, attraction) / k
        : StrictMath.log((attraction + k) / (attraction - k)) / (2 * k);
  }
}
