package org.scrambler.averaged.stationary;

import java.util.List;
import org.scrambler.api.Complex;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.SiteSectors;
import org.scrambler.numerics.tensor.Product;
import org.scrambler.numerics.tensor.ProductTables;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The stationary states under a charge: the projectors on its sectors, about 2L² of them. They are
 * orthogonal, except that P_n ⊗ P_n overlaps its own product with the swap.
 */
final class Sectors implements StationaryStates {
  /** A vector up to this size is cleared after every layer. */
  private static final int SMALL = 1 << 18;

  /**
   * Clearing costs a few layers, and rounding refills the sectors slowly, so a larger one waits.
   */
  private static final int EVERY = 16;

  private final List<SectorFamily> families;

  /** As [family][other family][sector], the inverse of each sector's Gram matrix. */
  private final double[][][] inverse;

  Sectors(SiteSectors sectors, int dimension, int sites) {
    families =
        sectors.families().stream()
            .map(parts -> new SectorFamily(parts, sectors.modulus(), dimension, sites))
            .toList();
    SectorFamily plain = families.get(0);
    double[] squares = plain.squaredLengths();
    inverse = new double[families.size()][families.size()][squares.length];
    for (int s = 0; s < squares.length; s++) {
      // With D states of the charge n, the Gram matrix of the sector (n, n) is [[D², D], [D, D²]].
      double across = families.size() > 1 && plain.isDiagonal(s) ? Math.sqrt(squares[s]) : 0;
      double determinant = squares[s] * squares[s] - across * across;
      if (squares[s] > 0 && determinant < 0.5) {
        inverse[0][0][s] = 1 / squares[s];
      } else if (squares[s] > 0) {
        for (int f = 0; f < inverse.length; f++) {
          for (int g = 0; g < inverse.length; g++) {
            inverse[f][g][s] = (f == g ? squares[s] : -across) / determinant;
          }
        }
      }
    }
  }

  @Override
  public List<Product> covectors() {
    return List.of();
  }

  @Override
  public List<Complex> weights(Product bra) {
    return List.of();
  }

  @Override
  public void beforeReading(SiteTensor tensor, int layers, int threads) {
    if (tensor.size() <= SMALL || layers % EVERY == 0) {
      remove(tensor, threads);
    }
  }

  @Override
  public void afterReading(SiteTensor tensor, List<ProductTables.Overlap> overlaps, int threads) {}

  @Override
  public void remove(SiteTensor tensor, int threads) {
    double[][] overlaps =
        families.stream().map(f -> f.overlaps(tensor, threads)).toArray(double[][]::new);
    for (int f = 0; f < families.size(); f++) {
      families.get(f).subtract(shares(f, overlaps), tensor, threads);
    }
  }

  /** Returns a family's coefficients in the projection of the state that has those overlaps. */
  private double[] shares(int family, double[][] overlaps) {
    double[] shares = new double[overlaps[0].length];
    for (int g = 0; g < overlaps.length; g++) {
      for (int i = 0; i < shares.length; i++) {
        shares[i] += inverse[family][g][i / 2] * overlaps[g][i];
      }
    }
    return shares;
  }

  @Override
  public LateValue late(ProductState bra, ProductState ket) {
    double[][] overlaps =
        families.stream().map(f -> f.overlaps(ket.factors(), true)).toArray(double[][]::new);
    double sum = 0;
    double terms = 0;
    for (int f = 0; f < families.size(); f++) {
      double[] left = families.get(f).overlaps(bra.factors(), false);
      double[] right = shares(f, overlaps);
      for (int i = 0; i < left.length; i += 2) {
        sum += left[i] * right[i] - left[i + 1] * right[i + 1];
        terms += Math.hypot(left[i], left[i + 1]) * Math.hypot(right[i], right[i + 1]);
      }
    }
    Scaled unit = bra.size().times(ket.size());
    return new LateValue(unit.times(sum), unit.times(terms));
  }
}
