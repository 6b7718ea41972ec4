package org.scrambler.averaged.mps.ladder;

import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.state.Coordinates;

/**
 * Every number by which the engine chooses its runs and judges them, each with its reason. They
 * were tuned on the calibrations of docs/method.md; run those again after a change.
 */
final class Policy {
  // Cutoffs and bonds.

  /** The ratio of the cutoffs of two successive runs. */
  static final double CUTOFF_STEP = 16;

  /** A coarser run is too far off to say anything about the next. */
  static final double COARSEST_CUTOFF = 1e-3;

  /** Below this cutoff a bond fills with rounding errors. */
  static final double FINEST_CUTOFF = 1e-13;

  /**
   * The share of the layers that the ket takes at order 2. The OTOC is carried by terms that go out
   * and turn back at about half time. A chain that goes on beyond that holds them as an ever
   * smaller part: on 500 sites a share of 0.6 needs a cutoff a thousand times finer.
   */
  static final double EVEN_KET_SHARE = 0.5;

  /**
   * The share near dual unitarity, and above order 2. At one half, both chains would reach the far
   * end just where they meet, and there rounding costs a trough the most.
   */
  static final double UNEVEN_KET_SHARE = 0.6;

  /**
   * The error at a given cutoff grows about as the length of the chain. Beyond this many sites the
   * first cutoff falls to match, since a finer run costs less than a failed pair and its search.
   */
  static final int LONG_CHAIN = 100;

  /** The factor on the first cutoff of a noisy OTOC, whose errors are 100 cutoffs and more. */
  static final double NOISY_HEAD_START = 1e-2;

  // When to go on, and when to stop.

  /** A first pair with smaller bonds is confirmed by a third run, which then costs little. */
  static final int FEW_CHANNELS = 12;

  /** After a run of fewer operations, a second's worth, another is made even if it did not help. */
  static final double CHEAP_WORK = 1e10;

  /** A run has helped a point if it cut its error by this; the root of the cutoff's step is 4. */
  static final double GAIN = 3;

  /**
   * A point with a smaller relative error has the right size, and a finer run may yet settle it.
   */
  static final double NEAR = 0.1;

  /** Errors of a few percent in a trough can stand still for two runs before they fall again. */
  static final int PATIENCE = 3;

  /** A run has been of use if it helped this share of the points that it left open. */
  static final double HELPED_SHARE = 1 / 3.0;

  /** One that has not is forgiven only if this share of them is {@link #NEAR}. */
  static final double NEAR_SHARE = 0.75;

  /**
   * A search for the width pays only if the first pair is this many tolerances off: half a step.
   */
  static final double SEARCH_BEYOND = CUTOFF_STEP / 2;

  // The error.

  /** A difference passes through zero by chance, so this many results on either side count too. */
  static final int NEIGHBOURS = 2;

  /** An error is not believed to fall by more than this from one run to the next. */
  static final double STEEPEST_FALL = 16;

  /** A finer run that is this many errors away from a result shows that its error was too small. */
  static final double REFUTING_ERRORS = 2;

  /** The factor on the difference of two runs that a full bond has made equally coarse. */
  static final double MOST_DOUBT = 20;

  /**
   * A gate that spreads less often gives strings weights that lie orders of magnitude apart. At
   * 1e-3 the tail of a two-point function is beyond its error, and at 1e-4 it is 30% off in every
   * run.
   */
  static final double RARE_SPREADING = 0.02;

  /** Successive runs move the gate's weights up and down by this share of their uncertainty. */
  static final double NUDGE = 0.5;

  // Widths of the metric.

  /** The width for a bra that is no vacuum; for qubits it puts the spins at a cosine of 3/4. */
  static final double PLAIN_WIDTH = 0.65;

  /**
   * The width with noise. That leaves one vacuum, so no lift keeps the sector of long operators in
   * sight: a metric wider than the physical one loses it, and runs lie further apart to show that.
   */
  static final double NOISY_WIDTH = 0.55;

  /**
   * The width for a noisy OTOC. On 100 sites, 0.4 loses the long strings that come back to the
   * probe at t = 2L, and 0.2 the short ones that outlive them, each at some p between 0.001 and
   * 0.05.
   */
  static final double NOISY_OTOC_WIDTH = 0.3;

  /** Puts successive runs near the two ends of that range, where they lose different strings. */
  static final double NOISY_OTOC_STAGGER = 1.12;

  /**
   * Where noise leaves less than this of an excited site, the metric is diagonal. Any other loses
   * the digits of what is damped, and long strings are then too rare to need it.
   */
  static final double STRONG_NOISE = 0.1;

  /** The width above order 2. */
  static final double HIGHER_ORDER_WIDTH = 0.45;

  /**
   * Successive runs have widths this factor above and below the chosen one, which gives the other
   * vacuum lengths about 10% apart.
   */
  static final double STAGGER = 1.09;

  /** The stagger shrinks by this share in each run, as runs in one metric round alike. */
  static final double STAGGER_DRIFT = 0.01;

  /** In narrower metrics errors fall slowly with the cutoff. */
  static final double NARROWEST = 0.3;

  /** Wider metrics gain nothing. */
  static final double WIDEST = 2;

  /** The factor between the widths that a search tries: enough to tell two pairs of runs apart. */
  static final double SEARCH_FACTOR = 1.45;

  /** That many steps take a search from a usual width to the narrowest or the widest. */
  static final int SEARCH_STEPS = 3;

  /** On a shorter ring any usual width keeps both sectors. */
  static final int LONG_RING = 24;

  /** An operator this near to an end of the chain spreads in one direction only. */
  static final int AT_END = 3;

  // Lift depths, in powers of two.

  /** Keeps every vacuum's sector in sight, whatever the width. */
  static final int FULL_LIFT = 3;

  /** Where less will do, or where swaps would fill the bonds with all that is lifted. */
  static final int LOOSE_LIFT = 9;

  /** On a balanced ring, whose bonds take no more: at 60 sites, the loose lift doubles them. */
  static final int FAINT_LIFT = 24;

  private Policy() {}

  /** Returns the share of the layers that the ket takes, if it meets a bra. */
  static double ketShare(ReplicaModel model) {
    return model.chances().isPresent() && !Coordinates.hasExactFronts(model)
        ? EVEN_KET_SHARE
        : UNEVEN_KET_SHARE;
  }

  /**
   * Returns the stagger around a balance. A width weighs whole stretches, so it shrinks as 1 / L.
   */
  static double staggerAtBalance(int sites) {
    return Math.min(STAGGER, 1 + 2.0 / sites);
  }

  /**
   * Returns the factor between the widths tried on a ring: about the range that keeps both sectors.
   */
  static double ringSearchFactor(int sites) {
    return 1 + 8.0 / sites;
  }

  /**
   * Returns the bond of a run that many rungs below the last. Each rung has two thirds of the next,
   * so that a run with a full bond has a coarser one to be compared with.
   */
  static int bondBelow(int maxBond, int rungs) {
    return rungs == 1 ? 2 * maxBond / 3 : 4 * maxBond / 9;
  }
}
