package org.scrambler.numerics.tensor;

/**
 * A view of an array as the entries of a tensor: entry Σ z_i d^i has site i in state z_i. No result
 * depends on the number of threads, or on the width of the CPU's vectors.
 *
 * @param data holds the entries from its start; it may be longer
 * @param dimension the number of states of a site, d
 * @param sites the number of indices
 */
public record SiteTensor(double[] data, int dimension, int sites) {
  /** The most entries that a tensor can have. */
  public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  /** The entries that are worth a thread's while. */
  static final int CHUNK = 1 << 16;

  /** Requires the array to be long enough. */
  public SiteTensor {
    if (Math.pow(dimension, sites) > data.length) {
      throw new IllegalArgumentException(
          data.length + " entries are too few for " + sites + " sites of dimension " + dimension);
    }
  }

  /** Returns a new tensor of zeros. */
  public static SiteTensor zeros(int dimension, int sites) {
    return new SiteTensor(new double[power(dimension, sites)], dimension, sites);
  }

  /** Returns dimension^sites, which must fit an {@code int}. */
  public static int power(int dimension, int sites) {
    return Math.toIntExact(Math.round(Math.pow(dimension, sites)));
  }

  /** Returns the number of entries. */
  public int size() {
    return power(dimension, sites);
  }

  /** Returns the view in which every site from {@code count} on is in state 0. */
  public SiteTensor firstSites(int count) {
    return new SiteTensor(data, dimension, count);
  }

  /**
   * Divides the entries by a power of two if they near the limits of a double, and returns its
   * exponent.
   */
  public int rescale() {
    int size = size();
    // The bits of a size order as it does, and the JIT compiles their maximum without NaN checks.
    long largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Double.doubleToRawLongBits(data[i]) & Long.MAX_VALUE);
    }
    int exponent = Math.getExponent(Double.longBitsToDouble(largest));
    if (largest == 0 || Math.abs(exponent) < 100) {
      return 0;
    }
    scale(Math.scalb(1.0, -exponent));
    return exponent;
  }

  /** Multiplies every entry. */
  public void scale(double factor) {
    int size = size();
    for (int i = 0; i < size; i++) {
      data[i] *= factor;
    }
  }
}
