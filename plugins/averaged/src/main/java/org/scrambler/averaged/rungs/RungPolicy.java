package org.scrambler.averaged.rungs;

import java.util.List;

/**
 * The tuned numbers: how fine each rung is. None depends on the number of steps, so that a longer
 * run can go on from a shorter one.
 *
 * @param maxBond the most channels on a bond
 */
record RungPolicy(ChainModel model, double tolerance, int maxBond) {
  /** So many rungs go all the way: two alone can agree by chance. */
  static final int LEAST_RUNGS = 3;

  /** Below this cutoff a bond fills with rounding errors. */
  static final double FINEST = 1e-14;

  /** A coarser rung is too far off to say anything about the next. */
  private static final double COARSEST = 1e-3;

  /** A rung with smaller bonds costs so little that another is made even if it did not help. */
  static final int CHEAP_BOND = 150;

  /** A difference can vanish by chance, so those this many times and sites away count too. */
  static final int NEIGHBOURS = 2;

  /** The most by which a difference grows where full bonds made two rungs nearly equally coarse. */
  static final double MOST_INFLATION = 20;

  /** Between identities the physical metric bounds the error, so the others stay near it. */
  private static final List<Widths> PHYSICAL = List.of(new Widths(1, 1), new Widths(0.8, 0.8));

  /**
   * A trace sees a few densities of the charge, and whether a stretch is the identity or the swap.
   * Narrower than 0.5 between the vacua, long stretches blur; wider than 0.4 otherwise, bonds fill
   * with correlations of many densities.
   */
  private static final List<Widths> TRACE = List.of(new Widths(0.6, 0.4), new Widths(0.52, 0.34));

  /** A product state sees correlations of every order, at least in the last layers. */
  private static final List<Widths> STATE = List.of(new Widths(0.8, 0.7), new Widths(0.65, 0.55));

  /**
   * Returns the ratio of the cutoffs of two successive rungs. With two states a site the bonds grow
   * as the logarithm of the cutoff, and with more as a power of it.
   */
  double ratio() {
    return model.dimension() == 2 ? 32 : 6;
  }

  /** Successive rungs differ in their metric too, so that they do not lose the same. */
  Fineness fineness(int rung) {
    List<Widths> widths =
        model.ket.isBetweenIdentities() ? PHYSICAL : model.facesTrace() ? TRACE : STATE;
    // With few states the errors of all the cuts add up, and a finer start costs next to nothing.
    double first =
        Math.min(COARSEST, model.dimension() == 2 ? tolerance / model.sites() : tolerance / 10);
    double cutoff = Math.max(first, FINEST * ratio() * ratio()) / Math.pow(ratio(), rung);
    // The first two stay below the limit, so that the third has coarser ones to be compared with.
    int bond = rung == 0 ? 4 * maxBond / 9 : rung == 1 ? 2 * maxBond / 3 : maxBond;
    return new Fineness(Math.max(FINEST, cutoff), widths.get(rung % 2), Math.max(1, bond));
  }

  /** Returns the rounding after that many layers, as a share of the size. */
  double rounding(int layers) {
    return Math.ulp(1.0) * model.dimension() * (model.sites() + model.cutsPerLayer() * layers);
  }
}
