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
  /** A front that stays less often would keep fewer than twelve digits in the gate's own matrix. */
  private static final double RARELY = 1e-4;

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
      ReplicaModel model,
      double nudge,
      DMatrixRMaj modelGate,
      DMatrixRMaj into,
      List<SiteVector> states,
      List<SiteVector> costates,
      int liftDepth) {
    this.liftDepth = liftDepth;
    sites = model.sites();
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
    double stay =
        model.chances().map(c -> (c.stay() + nudge * c.error(c.stay())) * c.survival()).orElse(1.0);
    gate = new PairGate(own, vacua, Math.max(0, stay));
    mirroredGate = new PairGate(product(exchange, own, exchange), vacua, Math.max(0, stay));
    swap = new PairGate(exchange, vacua, 0);
    exactFronts = hasExactFronts(model);
  }

  /** Returns whether the gate is so near dual unitarity that its fronts need the exact tables. */
  public static boolean hasExactFronts(ReplicaModel model) {
    return model.chances().filter(chances -> chances.stay() < RARELY).isPresent();
  }

  /**
   * Returns the coordinates of the ket.
   *
   * @param nudge the share of its uncertainty by which each weight of the gate is made larger
   */
  public static Coordinates ofKet(ReplicaModel model, Metric metric, double nudge) {
    SiteVector seen = metric.diagonal() ? model.covacua().get(0) : Metric.usual(model.bra());
    DMatrixRMaj into = metric.coordinates(new DMatrixRMaj(model.gram()), seen);
    return new Coordinates(
        model,
        nudge,
        nudged(model, nudge),
        into,
        model.vacua(),
        model.covacua(),
        metric.liftDepth());
  }

  /** Returns the coordinates of the bra, for the same gate as {@link #ofKet}. */
  public static Coordinates ofBra(ReplicaModel model, Metric metric, double nudge) {
    SiteVector seen = metric.diagonal() ? model.vacua().get(0) : Metric.usual(model.ket());
    DMatrixRMaj into = metric.coordinates(inverse(new DMatrixRMaj(model.gram())), seen);
    DMatrixRMaj transposed = CommonOps_DDRM.transpose(nudged(model, nudge), null);
    return new Coordinates(
        model, nudge, transposed, into, model.covacua(), model.vacua(), metric.liftDepth());
  }

  /**
   * With one vacuum a tiny weight keeps its digits, and its uncertainty may exceed the rounding of
   * a run. With more, the change of coordinates alone rounds each weight by as much.
   */
  private static DMatrixRMaj nudged(ReplicaModel model, double nudge) {
    DMatrixRMaj gate = new DMatrixRMaj(model.gate());
    for (int now = 1; model.vacua().size() == 1 && now < gate.numRows; now++) {
      for (int old = 1; old < gate.numCols; old++) {
        // A weight that crossed zero would give both runs the same even powers.
        double size = Math.abs(gate.get(now, old)) + nudge * model.gateError()[now][old];
        gate.set(now, old, (gate.get(now, old) < 0 ? -1 : 1) * Math.max(0, size));
      }
    }
    return gate;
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
