package org.scrambler.averaged.mps;

import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * The metrics of successive runs, which lie in turn on either side of the best one known.
 *
 * @param width of that best metric
 */
record Tilts(double width) {
  /** The width for a bra that is no vacuum; for qubits it puts the spins at a cosine of 3/4. */
  private static final double PLAIN = 0.65;

  /** Two successive runs differ by the square of this in width, and so by 10% or so in tilt. */
  private static final double SPREAD = 1.09;

  /**
   * For an OTOC of order 2, makes a magnon weigh the same in either vacuum: the tilt is q times the
   * weight with which an operator on one site stays on one site.
   */
  static Tilts guess(ReplicaModel model) {
    double[][] gate = model.gate();
    if (model.dimension() != 2
        || !SiteVectors.parallel(
            Metric.usual(model.bra()), new SiteVector(model.gram()[1], new double[2]))) {
      return new Tilts(PLAIN);
    }
    double overlap = model.gram()[0][1];
    double magnon = 0;
    for (int old = 1; old <= 2; old++) {
      magnon += (gate[1][old] + gate[2][old]) / 2 + overlap * gate[3][old];
    }
    double square = (1 / (magnon * magnon) - 1) / (1 / (overlap * overlap) - 1);
    return new Tilts(Math.sqrt(Math.max(0.01, Math.min(4, square))));
  }

  /** Returns the metric of the run with that number. */
  Metric metric(int run) {
    return new Metric(run % 2 == 0 ? width * SPREAD : width / SPREAD, 1);
  }
}
