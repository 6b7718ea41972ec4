package org.scrambler.api;

import java.util.Arrays;
import java.util.List;

/**
 * The traces Tr[(P_n ⊗ P_m) X] of a product X over the sites, where P_n projects a replica on
 * sector n. Each is kept over d_n d_m, the dimensions of its sectors, and all share a power of two:
 * so the table stays within a double's range on a thousand sites.
 */
final class SectorTraces {
  private final Charge charge;
  private final int order;
  private int sites;
  private long exponent;
  private Scaled[] dimensions = {Scaled.ONE};
  private double[][] real = {{1}};
  private double[][] imaginary = {{0}};

  private SectorTraces(Charge charge, int order) {
    this.charge = charge;
    this.order = order;
  }

  /**
   * Returns the traces of a product, which at order 1 have only the column m = 0.
   *
   * @param diagonals each site's diagonal entries, the first replica's index slowest
   */
  static SectorTraces of(Charge charge, int order, List<Complex[]> diagonals) {
    SectorTraces traces = new SectorTraces(charge, order);
    diagonals.forEach(traces::append);
    return traces;
  }

  int rows() {
    return real.length;
  }

  int columns() {
    return real[0].length;
  }

  Scaled dimension(int sector) {
    return dimensions[sector];
  }

  /**
   * Returns the real part of this trace at (n, m) times the other's at (k, l), over d_n d_m d_k
   * d_l.
   */
  Scaled times(int n, int m, SectorTraces other, int k, int l) {
    Scaled reals = Scaled.of(real[n][m]).times(Scaled.of(other.real[k][l]));
    Scaled imaginaries = Scaled.of(imaginary[n][m]).times(Scaled.of(other.imaginary[k][l]));
    return reals.minus(imaginaries).times(new Scaled(1, exponent + other.exponent));
  }

  private void append(Complex[] diagonal) {
    List<Integer> levels = charge.levels();
    int q = levels.size();
    Scaled[] grown = grownDimensions();
    double[][] shares = shares(grown);
    int columns = order == 1 ? 1 : grown.length;
    double[][] nextReal = new double[grown.length][columns];
    double[][] nextImaginary = new double[grown.length][columns];
    for (int entry = 0; entry < diagonal.length; entry++) {
      if (diagonal[entry].abs() == 0) {
        continue;
      }
      int first = order == 1 ? entry : entry / q;
      int shift = order == 1 ? 0 : levels.get(entry % q);
      double[] columnShares = order == 1 ? new double[] {1} : shares[entry % q];
      for (int n = 0; n < real.length; n++) {
        int to = charge.sector(n + levels.get(first));
        Complex factor = diagonal[entry].times(shares[first][n]);
        for (int m = 0; m < columnShares.length; m++) {
          double re = real[n][m] * columnShares[m];
          double im = imaginary[n][m] * columnShares[m];
          int column = charge.sector(m + shift);
          nextReal[to][column] += factor.real() * re - factor.imaginary() * im;
          nextImaginary[to][column] += factor.real() * im + factor.imaginary() * re;
        }
      }
    }
    real = nextReal;
    imaginary = nextImaginary;
    dimensions = grown;
    sites++;
    rescale();
  }

  private Scaled[] grownDimensions() {
    Scaled[] grown = new Scaled[charge.sectors(sites + 1)];
    Arrays.fill(grown, Scaled.ZERO);
    for (int n = 0; n < dimensions.length; n++) {
      for (int level : charge.levels()) {
        grown[charge.sector(n + level)] = grown[charge.sector(n + level)].plus(dimensions[n]);
      }
    }
    return grown;
  }

  /** By level, then by old sector: the part of the new sector that the two make up. */
  private double[][] shares(Scaled[] grown) {
    double[][] shares = new double[charge.levels().size()][dimensions.length];
    for (int level = 0; level < shares.length; level++) {
      for (int n = 0; n < dimensions.length; n++) {
        if (dimensions[n].signum() != 0) {
          Scaled whole = grown[charge.sector(n + charge.levels().get(level))];
          shares[level][n] = dimensions[n].dividedBy(whole).doubleValue();
        }
      }
    }
    return shares;
  }

  private void rescale() {
    double largest = 0;
    for (int n = 0; n < real.length; n++) {
      for (int m = 0; m < real[n].length; m++) {
        largest = Math.max(largest, Math.abs(real[n][m]) + Math.abs(imaginary[n][m]));
      }
    }
    // The largest stays near 2^500, which leaves the smallest half as much range again.
    int shift = largest == 0 ? 0 : Math.getExponent(largest) - 500;
    double factor = Math.scalb(1.0, -shift);
    for (int n = 0; n < real.length; n++) {
      for (int m = 0; m < real[n].length; m++) {
        real[n][m] *= factor;
        imaginary[n][m] *= factor;
      }
    }
    exponent += shift;
  }
}
