package org.scrambler.averaged.mps.state;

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
public final class Coordinates {
  /** The most pairs of a vacuum and a state for which the tables of fronts are small. */
  private static final int MOST_PAIRS = 16;

  public final int sites;
  public final VacuumChannels vacua;

  /** The metric's. */
  public final int liftDepth;

  /** The gate, the gate with its two sites exchanged, and their exchange. */
  public final PairGate gate;

  public final PairGate mirroredGate;
  public final PairGate swap;

  /** Whether fronts go through the gates' exact tables. */
  public final boolean exactFronts;

  /** Takes the model's coordinates to these. */
  private final DMatrixRMaj into;

  private final DMatrixRMaj outOf;

  private Coordinates(
      DMatrixRMaj modelGate,
      DMatrixRMaj into,
      List<SiteVector> states,
      List<SiteVector> costates,
      int sites,
      int liftDepth) {
    this.liftDepth = liftDepth;
    this.sites = sites;
    this.into = into;
    outOf = inverse(into);
    DMatrixRMaj exchange = PairGate.exchange(into.numRows);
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
    vacua = new VacuumChannels(vectors, covectors, sites);
    gate = new PairGate(own, vacua);
    mirroredGate = new PairGate(product(exchange, own, exchange), vacua);
    swap = new PairGate(exchange, vacua);
    exactFronts =
        vacua.count * vacua.dimension <= MOST_PAIRS
            && vectors.stream().allMatch(SiteVector::isReal)
            && gate.movesEveryFront()
            && mirroredGate.movesEveryFront();
  }

  public static Coordinates ofKet(ReplicaModel model, Metric metric) {
    DMatrixRMaj into = metric.coordinates(new DMatrixRMaj(model.gram()), model.bra());
    return new Coordinates(
        new DMatrixRMaj(model.gate()),
        into,
        model.vacua(),
        model.covacua(),
        model.sites(),
        metric.liftDepth());
  }

  public static Coordinates ofBra(ReplicaModel model, Metric metric) {
    DMatrixRMaj into = metric.coordinates(inverse(new DMatrixRMaj(model.gram())), model.ket());
    DMatrixRMaj transposed = CommonOps_DDRM.transpose(new DMatrixRMaj(model.gate()), null);
    return new Coordinates(
        transposed, into, model.covacua(), model.vacua(), model.sites(), metric.liftDepth());
  }

  /** Returns one of the model's vectors in these coordinates. */
  SiteVector express(SiteVector vector) {
    return SiteVectors.times(into, vector);
  }

  /** Returns the values of this chain's basis covectors on the ket's basis states. */
  public DMatrixRMaj pairingWith(Coordinates ket) {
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
