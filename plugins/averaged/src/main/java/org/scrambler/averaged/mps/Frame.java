package org.scrambler.averaged.mps;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * The coordinates in which one chain is evolved; they are orthonormal in the metric that it is
 * truncated in. The bra's chain sees the model transposed.
 */
final class Frame {
  /** The most pairs of a vacuum and a state for which the tables of fronts are small. */
  private static final int MOST_PAIRS = 16;

  final int sites;
  final Vacua vacua;

  /** The metric's. */
  final int span;

  /** The gate, the gate with its two sites exchanged, and their exchange. */
  final Gate gate;

  final Gate mirroredGate;
  final Gate swap;

  /** Whether fronts go through the gates' exact tables. */
  final boolean exactFronts;

  /** Takes the model's coordinates to these. */
  private final DMatrixRMaj into;

  private final DMatrixRMaj outOf;

  private Frame(
      DMatrixRMaj modelGate,
      DMatrixRMaj into,
      List<SiteVector> states,
      List<SiteVector> costates,
      int sites,
      int span) {
    this.span = span;
    this.sites = sites;
    this.into = into;
    outOf = inverse(into);
    DMatrixRMaj exchange = Gate.exchange(into.numRows);
    DMatrixRMaj own =
        product(
            CommonOps_DDRM.kron(into, into, null),
            modelGate,
            CommonOps_DDRM.kron(outOf, outOf, null));
    List<SiteVector> vectors = new ArrayList<>();
    List<SiteVector> covectors = new ArrayList<>();
    DMatrixRMaj dual = CommonOps_DDRM.transpose(outOf, null);
    for (int a = 0; a < states.size(); a++) {
      SiteVector vector = express(states.get(a));
      vectors.add(SiteVectors.scaled(vector, 1 / SiteVectors.length(vector)));
      SiteVector covector = SiteVectors.times(dual, costates.get(a));
      covectors.add(
          SiteVectors.scaled(covector, 1 / SiteVectors.product(covector, vectors.get(a)).real()));
    }
    vacua = new Vacua(vectors, covectors, sites);
    gate = new Gate(own, vacua);
    mirroredGate = new Gate(product(exchange, own, exchange), vacua);
    swap = new Gate(exchange, vacua);
    exactFronts =
        vacua.count * vacua.dimension <= MOST_PAIRS
            && vectors.stream().allMatch(SiteVector::isReal)
            && gate.movesEveryFront()
            && mirroredGate.movesEveryFront();
  }

  static Frame ofKet(ReplicaModel model, Metric metric) {
    DMatrixRMaj into = metric.coordinates(new DMatrixRMaj(model.gram()), model.bra());
    return new Frame(
        new DMatrixRMaj(model.gate()),
        into,
        model.vacua(),
        model.covacua(),
        model.sites(),
        metric.span());
  }

  static Frame ofBra(ReplicaModel model, Metric metric) {
    DMatrixRMaj into = metric.coordinates(inverse(new DMatrixRMaj(model.gram())), model.ket());
    DMatrixRMaj transposed = CommonOps_DDRM.transpose(new DMatrixRMaj(model.gate()), null);
    return new Frame(
        transposed, into, model.covacua(), model.vacua(), model.sites(), metric.span());
  }

  /** Returns one of the model's vectors in these coordinates. */
  SiteVector express(SiteVector vector) {
    return SiteVectors.times(into, vector);
  }

  /** Returns the values of this frame's basis covectors on the ket's basis states. */
  DMatrixRMaj pairingWith(Frame ket) {
    return CommonOps_DDRM.multTransA(outOf, ket.outOf, null);
  }

  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    DMatrixRMaj inverse = matrix.createLike();
    CommonOps_DDRM.invert(matrix, inverse);
    return inverse;
  }

  static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
    return CommonOps_DDRM.mult(CommonOps_DDRM.mult(a, b, null), c, null);
  }
}
