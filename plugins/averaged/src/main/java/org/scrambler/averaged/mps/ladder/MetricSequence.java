package org.scrambler.averaged.mps.ladder;

import org.scrambler.averaged.model.DualUnitaryModes;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.mps.evolution.Accuracy;
import org.scrambler.averaged.mps.state.BoundaryState;
import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.averaged.mps.state.SiteVectors;

/**
 * The metrics of successive runs, each of which differs from the one before.
 *
 * @param centre the metric that is expected to be best
 * @param stagger the factor by which the widths of successive runs lie above and below its own
 */
record MetricSequence(Metric centre, double stagger, Footing footing) {
  /** What the width rests on. */
  enum Footing {
    /** A guess, which a search may improve. */
    GUESS,
    /** Experience or a search; a further search is of no use. */
    SETTLED,
    /** A balance of the vacua's sectors that is known exactly. */
    BALANCE
  }

  static MetricSequence of(ReplicaModel model) {
    if (model.vacua().size() == 1) {
      return noisy(model);
    }
    int liftDepth = CircuitTraits.isRing(model.schedule()) ? Policy.LOOSE_LIFT : Policy.FULL_LIFT;
    if (model.dimension() > 2) {
      // A bra that is no vacuum sees all the vacua alike, so their sectors need little lifting.
      boolean alike = !BoundaryState.of(model.bra(), model.covacua()).isLocal();
      return guess(Policy.HIGHER_ORDER_WIDTH, alike ? Policy.LOOSE_LIFT : liftDepth);
    }
    SiteVector minus = new SiteVector(model.gram()[1], new double[2]);
    return SiteVectors.parallel(Metric.usual(model.bra()), minus)
        ? forOtoc(model, liftDepth)
        : guess(Policy.PLAIN_WIDTH, liftDepth);
  }

  private static MetricSequence guess(double width, int liftDepth) {
    return new MetricSequence(new Metric(width, liftDepth), Policy.STAGGER, Footing.GUESS);
  }

  /** A search would be drawn to narrow metrics, in which two runs drop the same, and agree. */
  private static MetricSequence noisy(ReplicaModel model) {
    boolean strong = CircuitTraits.survival(model) < Policy.STRONG_NOISE;
    boolean diagonal = strong || CircuitTraits.isTwoPoint(model);
    boolean narrow = !strong && CircuitTraits.isNoisyOtoc(model);
    return new MetricSequence(
        new Metric(narrow ? Policy.NOISY_OTOC_WIDTH : Policy.NOISY_WIDTH, Metric.NO_LIFT, diagonal),
        narrow ? Policy.NOISY_OTOC_STAGGER : Policy.STAGGER * Policy.STAGGER,
        Footing.SETTLED);
  }

  /**
   * For an OTOC of order 2, makes a magnon weigh the same in either vacuum: the length of the other
   * vacuum is q times the weight with which an operator on one site stays on one site. For a
   * dual-unitary gate that balances the sectors, on a brickwork ring or from an end of the chain;
   * otherwise it is a guess.
   */
  private static MetricSequence forOtoc(ReplicaModel model, int liftDepth) {
    double[][] gate = model.gate();
    double overlap = model.gram()[0][1];
    double magnon = 0;
    for (int old = 1; old <= 2; old++) {
      magnon += (gate[1][old] + gate[2][old]) / 2 + overlap * gate[3][old];
    }
    if (magnon > 1 - 1e-9) {
      // Nothing scrambles, so there is one sector, and the gate keeps physical lengths.
      return new MetricSequence(new Metric(1, Metric.NO_LIFT), Policy.STAGGER, Footing.SETTLED);
    }
    // A magnon takes as many steps as an operator needs to fill the chain with the other vacuum.
    boolean ring = CircuitTraits.isRing(model.schedule());
    int ket = BoundaryState.of(model.ket(), model.vacua()).first();
    int bra = BoundaryState.of(model.bra(), model.covacua()).first();
    int inward = Math.max(fromEnd(ket, model.sites()), fromEnd(bra, model.sites()));
    double weight =
        StrictMath.pow(
            magnon, ring ? 0.5 : inward <= Policy.AT_END ? 1 : 1 - (double) inward / model.sites());
    double best = Math.sqrt((1 / (weight * weight) - 1) / (1 / (overlap * overlap) - 1));
    double width = Math.max(Policy.NARROWEST, Math.min(Policy.WIDEST, best));
    boolean balances =
        DualUnitaryModes.of(model, 2).isPresent()
            && (ring ? model.schedule().period().size() > 1 : inward <= Policy.AT_END);
    double stagger = Policy.staggerAtBalance(model.sites());
    return balances && width == best
        ? new MetricSequence(
            new Metric(width, ring ? Policy.FAINT_LIFT : Policy.LOOSE_LIFT),
            stagger,
            stagger < Policy.STAGGER ? Footing.BALANCE : Footing.SETTLED)
        : guess(width, balances ? Policy.LOOSE_LIFT : liftDepth);
  }

  private static int fromEnd(int site, int sites) {
    return Math.min(site, sites - 1 - site);
  }

  /** Returns the same around another width. */
  MetricSequence times(double factor) {
    return new MetricSequence(scaled(factor), stagger, footing);
  }

  /** Returns the centre with its width multiplied. */
  Metric scaled(double factor) {
    return new Metric(centre.width() * factor, centre.liftDepth(), centre.diagonal());
  }

  /**
   * Returns the metric of the run with that number. No two are the same, since runs in one metric
   * share most of their rounding errors. Only the second relies on a balance of the sectors, which
   * makes it cheap: two runs that both do can drop the same sector, and agree.
   */
  Metric metric(int run) {
    if (run == 0 && footing == Footing.BALANCE) {
      return new Metric(
          centre.width() * Policy.STAGGER * Policy.STAGGER / stagger, Policy.FULL_LIFT);
    }
    double factor = 1 + (stagger - 1) * (1 - Policy.STAGGER_DRIFT * run);
    Metric metric = scaled(run % 2 == 0 ? factor : 1 / factor);
    return run == 1 && footing == Footing.BALANCE
        ? new Metric(metric.width(), Metric.NO_LIFT)
        : metric;
  }

  /** Returns the accuracy of the run with that number. */
  Accuracy accuracy(int run, double cutoff, int maxBond) {
    return new Accuracy(metric(run), cutoff, maxBond, run % 2 == 0 ? Policy.NUDGE : -Policy.NUDGE);
  }
}
