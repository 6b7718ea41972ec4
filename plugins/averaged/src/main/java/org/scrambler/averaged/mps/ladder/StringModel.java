package org.scrambler.averaged.mps.ladder;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.PauliChances;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.model.TransferMatrix;
import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.averaged.mps.state.SiteVectors;

/**
 * A two-point function as chances of Pauli strings, with the identity as the only vacuum.
 *
 * <p>Until V has filled the chain its value may be far below the late-time value, or exactly zero.
 * With both vacua kept apart, the deviation is then what is left of terms of order 1. Here no
 * weight is negative, so the value keeps its digits, and the late-time value can be subtracted from
 * it.
 */
final class StringModel {
  private StringModel() {}

  /** Returns that form of a model without noise, if its bra and its ket are both nearly empty. */
  static Optional<ReplicaModel> of(ReplicaModel model) {
    if (model.vacua().size() != 2
        || model.normalizingBra().isPresent()
        || !SiteVectors.parallel(Metric.usual(model.bra()), model.covacua().get(0))
        || !SiteVectors.parallel(Metric.usual(model.ket()), model.vacua().get(0))) {
      return Optional.empty();
    }
    return model.chances().map(chances -> convert(model, chances));
  }

  /** The model's states are + and −, where ∣−⟩ = cos ∣empty⟩ + sin ∣occupied⟩. */
  private static ReplicaModel convert(ReplicaModel model, PauliChances chances) {
    double cos = model.gram()[0][1];
    double sin = Math.sqrt(1 - cos * cos);
    ReplicaOperator empty = model.states().get(0);
    List<SiteVector> vacuum = List.of(site(1, 0));
    return new ReplicaModel(
        model.schedule(),
        transfer(chances, cos / sin),
        List.of(empty, model.states().get(1).plus(empty.times(-cos)).times(1 / sin)),
        new double[][] {{1, 0}, {0, 1}},
        vacuum,
        vacuum,
        model.ket().stream()
            .map(SiteVector::real)
            .map(x -> site(x[0] + cos * x[1], sin * x[1]))
            .toList(),
        model.bra().stream()
            .map(SiteVector::real)
            .map(x -> site(x[0], (x[1] - cos * x[0]) / sin))
            .toList(),
        Optional.empty(),
        Scaled.ZERO,
        model.chances(),
        Optional.empty(),
        Optional.empty());
  }

  /** The factor {@code across} is 1 / √(q² − 1), as an occupied site has unit length. */
  private static TransferMatrix transfer(PauliChances chances, double across) {
    double spread = chances.spread();
    double[][] errors =
        gate(
            0,
            chances.error(chances.stay()),
            chances.error(chances.hop()),
            across * chances.error(spread),
            0);
    return new TransferMatrix(
        gate(1, chances.stay(), chances.hop(), across * spread, 1 - 2 * spread * across * across),
        errors);
  }

  private static double[][] gate(
      double empty, double stay, double hop, double spread, double full) {
    return new double[][] {
      {empty, 0, 0, 0}, {0, stay, hop, spread}, {0, hop, stay, spread}, {0, spread, spread, full}
    };
  }

  /** Makes a part that is only the model's rounding exactly zero. */
  private static SiteVector site(double empty, double occupied) {
    double rounding = SiteVectors.ROUNDING * Math.hypot(empty, occupied);
    return new SiteVector(
        new double[] {
          Math.abs(empty) > rounding ? empty : 0, Math.abs(occupied) > rounding ? occupied : 0
        },
        new double[2]);
  }
}
