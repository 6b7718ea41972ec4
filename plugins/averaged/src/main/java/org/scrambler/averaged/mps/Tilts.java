package org.scrambler.averaged.mps;

import org.scrambler.averaged.model.LightCone;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * The metrics of successive runs, each of which differs from the one before.
 *
 * @param width of the metric that is expected to be best
 * @param spread the factor by which successive runs lie above and below that
 * @param span see {@link Metric}
 * @param settled whether a search for a better width is of no use
 */
record Tilts(double width, double spread, int span, boolean settled) {
  /** The width for a bra that is no vacuum; for qubits it puts the spins at a cosine of 3/4. */
  private static final double PLAIN = 0.65;

  /**
   * The width with noise. That leaves one vacuum, so no span keeps the sector of long operators in
   * sight: a metric wider than the physical one loses it, and runs lie further apart to show that.
   */
  private static final double NOISY = 0.55;

  /** The width above order 2. */
  private static final double MANY_REPLICAS = 0.45;

  /** Widths that differ by the square of this differ by 10% or so in tilt. */
  private static final double SPREAD = 1.09;

  /** In narrower metrics errors fall slowly with the cutoff, and wider ones gain nothing. */
  private static final double NARROWEST = 0.3;

  private static final double WIDEST = 2;

  /** An operator this near to an end of the chain spreads in one direction only. */
  private static final int AT_END = 3;

  /** The span that keeps every vacuum's sector in sight, whatever the tilt. */
  private static final int CLOSE = 3;

  /** The span where less will do, or where swaps would fill the bonds with all that is lifted. */
  private static final int LOOSE = 9;

  /** The span on a balanced ring, whose bonds take no more: at 60 sites, 9 doubles them. */
  private static final int FAINT = 24;

  /**
   * For an OTOC of order 2, makes a magnon weigh the same in either vacuum: the tilt is q times the
   * weight with which an operator on one site stays on one site. For a dual-unitary gate that
   * balances the sectors, on a brickwork ring or from an end of the chain; otherwise it is a guess.
   */
  static Tilts of(ReplicaModel model) {
    if (model.vacua().size() == 1) {
      // A search would be drawn to narrow metrics, in which two runs drop the same, and agree.
      return new Tilts(NOISY, SPREAD * SPREAD, Placement.WIDEST, true);
    }
    boolean ring = Demand.isRing(model.schedule());
    int span = ring ? LOOSE : CLOSE;
    if (model.dimension() > 2) {
      // A bra that is no vacuum sees all the vacua alike, so their sectors need little lifting.
      boolean alike = !ProductState.of(model.bra(), model.covacua()).isLocal();
      return new Tilts(MANY_REPLICAS, SPREAD, alike ? LOOSE : span, false);
    }
    if (!SiteVectors.parallel(
        Metric.usual(model.bra()), new SiteVector(model.gram()[1], new double[2]))) {
      return new Tilts(PLAIN, SPREAD, span, false);
    }
    double[][] gate = model.gate();
    double overlap = model.gram()[0][1];
    double magnon = 0;
    for (int old = 1; old <= 2; old++) {
      magnon += (gate[1][old] + gate[2][old]) / 2 + overlap * gate[3][old];
    }
    if (magnon > 1 - 1e-9) {
      // Nothing scrambles, so there is one sector, and the gate keeps physical lengths.
      return new Tilts(1, SPREAD, Placement.WIDEST, true);
    }
    // A magnon takes as many steps as an operator needs to fill the chain with the other vacuum.
    int ket = ProductState.of(model.ket(), model.vacua()).first();
    int bra = ProductState.of(model.bra(), model.covacua()).first();
    int inward = Math.max(fromEnd(ket, model.sites()), fromEnd(bra, model.sites()));
    double weight =
        StrictMath.pow(
            magnon, ring ? 0.5 : inward <= AT_END ? 1 : 1 - (double) inward / model.sites());
    double best = Math.sqrt((1 / (weight * weight) - 1) / (1 / (overlap * overlap) - 1));
    double width = Math.max(NARROWEST, Math.min(WIDEST, best));
    boolean balances =
        LightCone.modes(model, 2).isPresent()
            && (ring ? model.schedule().period().size() > 1 : inward <= AT_END);
    // A tilt weighs whole stretches of the chain, so its effect grows with their length.
    return balances && width == best
        ? new Tilts(width, Math.min(SPREAD, 1 + 2.0 / model.sites()), ring ? FAINT : LOOSE, true)
        : new Tilts(width, SPREAD, balances ? LOOSE : span, false);
  }

  private static int fromEnd(int site, int sites) {
    return Math.min(site, sites - 1 - site);
  }

  /** Returns the same around another width. */
  Tilts times(double factor) {
    return new Tilts(width * factor, spread, span, settled);
  }

  /**
   * Returns the metric of the run with that number. No two are the same, since runs in one metric
   * share most of their rounding errors. Only the second relies on a balance of the sectors, which
   * makes it cheap: two runs that both do can drop the same sector, and agree.
   */
  Metric metric(int run) {
    if (run == 0 && spread < SPREAD) {
      return new Metric(width * SPREAD * SPREAD / spread, CLOSE);
    }
    double factor = 1 + (spread - 1) * (1 - 0.01 * run);
    return new Metric(
        run % 2 == 0 ? width * factor : width / factor,
        run == 1 && spread < SPREAD ? Placement.WIDEST : span);
  }
}
