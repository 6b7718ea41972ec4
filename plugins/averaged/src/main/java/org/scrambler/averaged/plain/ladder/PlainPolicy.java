package org.scrambler.averaged.plain.ladder;

import java.util.List;

/**
 * The tuned numbers: how fine each run is. None depends on the number of steps, so that a longer
 * series can go on from a shorter one.
 *
 * @param maxBond the most channels on a bond
 */
record PlainPolicy(PlainModel model, double tolerance, int maxBond) {
  /** So many runs go all the way: two alone can agree by chance. */
  static final int LEAST_RUNS = 3;

  /** Below this cutoff a bond fills with rounding errors. */
  static final double FINEST = 1e-14;

  /** A coarser run is too far off to say anything about the next. */
  private static final double COARSEST = 1e-3;

  /** A run with smaller bonds costs so little that another is made even if it did not help. */
  static final int CHEAP_BOND = 150;

  /** A difference can vanish by chance, so those this many times and sites away count too. */
  static final int NEIGHBOURS = 2;

  /** The most by which a difference grows where full bonds made two runs nearly equally coarse. */
  static final double MOST_INFLATION = 20;

  /** Each run may have this many times the bond of the one before, for about thrice the time. */
  private static final double BOND_GROWTH = 1.5;

  /** With many states a site, the first run may have at least this bond. */
  private static final int FIRST_BOND = 40;

  /** One such growth of the bond has not been seen to lower an error by more than this. */
  private static final double BEST_GAIN = 16;

  /** Between identities the physical metric bounds the error, so the others stay near it. */
  private static final List<MetricWidths> PHYSICAL =
      List.of(new MetricWidths(1, 1, 1), new MetricWidths(0.8, 0.8, 0.8));

  /**
   * A trace sees whether a stretch is the identity or the swap. Narrower than 0.5 between the
   * vacua, long stretches blur; wider than 0.4 otherwise, bonds fill with what it hardly sees.
   */
  private static final List<MetricWidths> TRACE =
      List.of(new MetricWidths(0.6, 0.4, 0.4), new MetricWidths(0.52, 0.34, 0.34));

  /** A diffusive tail is made of one or two densities; a void is a product of two on each site. */
  private static final List<MetricWidths> TAIL =
      List.of(new MetricWidths(0.7, 0.16, 0.32), new MetricWidths(0.8, 0.14, 0.29));

  /** Without a tail, what is left at late times has survived in a void, where nothing scrambles. */
  private static final List<MetricWidths> VOIDS =
      List.of(new MetricWidths(0.9, 0.55, 0.4), new MetricWidths(0.8, 0.62, 0.45));

  /** A product state sees correlations of every order, at least in the last layers. */
  private static final List<MetricWidths> STATE =
      List.of(new MetricWidths(0.8, 0.7, 0.7), new MetricWidths(0.65, 0.55, 0.55));

  /**
   * Returns the ratio of the cutoffs of two successive runs. With two states a site the bonds grow
   * as the logarithm of the cutoff, and with more as a power of it.
   */
  double ratio() {
    return model.dimension() == 2 ? 32 : 6;
  }

  /** Successive runs differ in their metric too, so that they do not lose the same. */
  PlainAccuracy accuracy(int run) {
    // With few states the errors of all the cuts add up, and a finer start costs next to nothing.
    double first =
        Math.min(COARSEST, model.dimension() == 2 ? tolerance / model.sites() : tolerance);
    double cutoff = Math.max(first, FINEST * ratio() * ratio()) / Math.pow(ratio(), run);
    int bond = (int) (maxBond / Math.pow(BOND_GROWTH, growthsLeft(run)));
    return new PlainAccuracy(Math.max(FINEST, cutoff), widths().get(run % 2), Math.max(1, bond));
  }

  private List<MetricWidths> widths() {
    if (model.ket.isBetweenIdentities()) {
      return PHYSICAL;
    }
    if (!model.facesTrace()) {
      return STATE;
    }
    return !model.isCharged() ? TRACE : model.lacksTail() ? VOIDS : TAIL;
  }

  /**
   * Returns how often the bond may still grow after a run. How fast a cutoff fills a bond depends
   * much on the gate, so the bond is held too. At least two runs stay below the limit, for the
   * first that reaches it to be compared with.
   */
  int growthsLeft(int run) {
    int growths =
        model.dimension() == 2
            ? 0
            : (int) (Math.log((double) maxBond / FIRST_BOND) / Math.log(BOND_GROWTH));
    return Math.max(0, Math.max(LEAST_RUNS - 1, growths) - run);
  }

  /** Returns the most by which further runs could lower the error of one whose bonds are full. */
  double possibleGain(int run) {
    int left = growthsLeft(run);
    boolean canBeExact = Math.pow(model.dimension(), model.sites() / 2) <= maxBond;
    return left > 0 && canBeExact ? Double.POSITIVE_INFINITY : Math.pow(BEST_GAIN, left);
  }

  /** Returns the rounding after that many layers, as a share of the size. */
  double rounding(int layers) {
    return Math.ulp(1.0) * model.dimension() * (model.sites() + model.cutsPerLayer() * layers);
  }
}
