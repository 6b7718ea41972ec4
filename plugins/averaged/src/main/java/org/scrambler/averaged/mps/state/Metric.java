package org.scrambler.averaged.mps.state;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.scrambler.api.Refusal;
import org.scrambler.averaged.model.SiteVector;

/**
 * The lengths in which a chain is truncated. A site's state matters as far as the opposite boundary
 * sees it, so the physical metric is shrunk across that boundary's usual covector.
 *
 * <p>For the OTOC of qubits this gives the chain's own vacuum length 1, the other the length 2 /
 * √(1 + 3 width²), and the two half of that as their cosine.
 *
 * @param width the factor on the directions that the opposite boundary does not see; 1 is physical
 * @param liftDepth the terms that start or end in one vacuum are lifted to at most this many powers
 *     of two below the largest at their bond, so that its sector is cut on its own scale
 * @param diagonal whether the first covacuum stands in for the opposite boundary. In an orthonormal
 *     frame that mixes no states, so each keeps its digits however much noise has damped it
 */
public record Metric(double width, int liftDepth, boolean diagonal) {
  /** The lift depth at which every sector keeps its true weight, unless it weighs nothing. */
  public static final int NO_LIFT = 120;

  /** Makes a metric that follows the opposite boundary. */
  public Metric(double width, int liftDepth) {
    this(width, liftDepth, false);
  }

  /** Returns the matrix that takes the model's coordinates to orthonormal ones. */
  DMatrixRMaj coordinates(DMatrixRMaj gram, SiteVector opposite) {
    int d = gram.numRows;
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(false);
    if (!cholesky.decompose(gram.copy())) {
      throw new Refusal("basis", "the states of a site must be linearly independent");
    }
    DMatrixRMaj physical = cholesky.getT(null);
    DMatrixRMaj dual = CommonOps_DDRM.transpose(Coordinates.inverse(physical), null);
    SiteVector seen = SiteVectors.times(dual, opposite);
    DMatrixRMaj shrink = CommonOps_DDRM.identity(d);
    CommonOps_DDRM.scale(width, shrink);
    CommonOps_DDRM.addEquals(shrink, 1 - width, projector(seen));
    return CommonOps_DDRM.mult(shrink, physical, null);
  }

  /** Returns the vector that most sites have, of those at the ends and in the middle. */
  public static SiteVector usual(List<SiteVector> sites) {
    return Stream.of(sites.size() - 1, sites.size() / 2, 0)
        .map(sites::get)
        .max(
            Comparator.comparingLong(
                one -> sites.stream().filter(other -> SiteVectors.parallel(one, other)).count()))
        .orElseThrow();
  }

  /** Returns the orthogonal projector on a vector's real and imaginary parts. */
  private static DMatrixRMaj projector(SiteVector vector) {
    int d = vector.real().length;
    DMatrixRMaj projector = new DMatrixRMaj(d, d);
    for (double[] part : List.of(vector.real(), vector.imaginary())) {
      DMatrixRMaj rest = new DMatrixRMaj(part);
      CommonOps_DDRM.multAdd(-1, projector, new DMatrixRMaj(part), rest);
      double square = CommonOps_DDRM.dot(rest, rest);
      if (Math.sqrt(square) > 1e-6 * SiteVectors.length(vector)) {
        CommonOps_DDRM.multAddTransB(1 / square, rest, rest, projector);
      }
    }
    return projector;
  }
}
