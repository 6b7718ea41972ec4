package org.scrambler.averaged.mps.ladder;

import org.scrambler.averaged.model.DualUnitaryModes;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.mps.state.BoundaryState;
import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.averaged.mps.state.SiteVectors;

/**
 * The metrics of successive runs, each of which differs from the one before.
 *
 * @param width of the metric that is expected to be best
 * @param spread the factor by which successive runs lie above and below that
 * @param liftDepth see {@link Metric}
 * @param settled whether a search for a better width is of no use
 */
record MetricSequence(double width, double spread, int liftDepth, boolean settled) {
  /**
   * For an OTOC of order 2, makes a magnon weigh the same in either vacuum: the length of the other
   * vacuum is q times the weight with which an operator on one site stays on one site. For a
   * dual-unitary gate that balances the sectors, on a brickwork ring or from an end of the chain;
   * otherwise it is a guess.
   */
  static MetricSequence of(ReplicaModel model) {
    if (model.vacua().size() == 1) {
      // A search would be drawn to narrow metrics, in which two runs drop the same, and agree.
      return new MetricSequence(
          Policy.NOISY_WIDTH, Policy.SPREAD * Policy.SPREAD, Metric.NO_LIFT, true);
    }
    boolean ring = Circuits.isRing(model.schedule());
    int liftDepth = ring ? Policy.LOOSE_LIFT : Policy.FULL_LIFT;
    if (model.dimension() > 2) {
      // A bra that is no vacuum sees all the vacua alike, so their sectors need little lifting.
      boolean alike = !BoundaryState.of(model.bra(), model.covacua()).isLocal();
      return new MetricSequence(
          Policy.HIGHER_ORDER_WIDTH, Policy.SPREAD, alike ? Policy.LOOSE_LIFT : liftDepth, false);
    }
    if (!SiteVectors.parallel(
        Metric.usual(model.bra()), new SiteVector(model.gram()[1], new double[2]))) {
      return new MetricSequence(Policy.PLAIN_WIDTH, Policy.SPREAD, liftDepth, false);
    }
    double[][] gate = model.gate();
    double overlap = model.gram()[0][1];
    double magnon = 0;
    for (int old = 1; old <= 2; old++) {
      magnon += (gate[1][old] + gate[2][old]) / 2 + overlap * gate[3][old];
    }
    if (magnon > 1 - 1e-9) {
      // Nothing scrambles, so there is one sector, and the gate keeps physical lengths.
      return new MetricSequence(1, Policy.SPREAD, Metric.NO_LIFT, true);
    }
    // A magnon takes as many steps as an operator needs to fill the chain with the other vacuum.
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
    // A width weighs whole stretches of the chain, so its effect grows with their length.
    return balances && width == best
        ? new MetricSequence(
            width,
            Math.min(Policy.SPREAD, 1 + 2.0 / model.sites()),
            ring ? Policy.FAINT_LIFT : Policy.LOOSE_LIFT,
            true)
        : new MetricSequence(width, Policy.SPREAD, balances ? Policy.LOOSE_LIFT : liftDepth, false);
  }

  private static int fromEnd(int site, int sites) {
    return Math.min(site, sites - 1 - site);
  }

  /** Returns the same around another width. */
  MetricSequence times(double factor) {
    return new MetricSequence(width * factor, spread, liftDepth, settled);
  }

  /**
   * Returns the metric of the run with that number. No two are the same, since runs in one metric
   * share most of their rounding errors. Only the second relies on a balance of the sectors, which
   * makes it cheap: two runs that both do can drop the same sector, and agree.
   */
  Metric metric(int run) {
    if (run == 0 && spread < Policy.SPREAD) {
      return new Metric(width * Policy.SPREAD * Policy.SPREAD / spread, Policy.FULL_LIFT);
    }
    double factor = 1 + (spread - 1) * (1 - 0.01 * run);
    return new Metric(
        run % 2 == 0 ? width * factor : width / factor,
        run == 1 && spread < Policy.SPREAD ? Metric.NO_LIFT : liftDepth);
  }
}
