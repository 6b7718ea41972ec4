package org.scrambler.numerics.tensor;

/**
 * Applies a matrix to the rows of a tile. Every kernel adds a row's products from its first column
 * on, without fusing them, so that all give the same numbers on every CPU.
 */
interface TileKernel {
  /** The width of a tile is a multiple of this. */
  int LANES = 32;

  /**
   * Where in a tile a pair of sites lies.
   *
   * @param bases the start of each row in which both are in state 0
   * @param offsets from there to the row of each state of the pair
   * @param width the entries of a row
   */
  record Place(int[] bases, int[] offsets, int width) {}

  /** Applies the matrix in place; {@code scratch} has {@link #LANES} entries for each column. */
  void apply(PairMatrix matrix, Place place, double[] tile, double[] scratch);

  static TileKernel of(boolean vectors) {
    return vectors && VectorTileKernel.fits() ? new VectorTileKernel() : new ScalarTileKernel();
  }

  /** Copies {@link #LANES} entries of the row of each state of the pair into the scratch. */
  static void setAside(double[] tile, int start, int[] offsets, double[] scratch) {
    for (int column = 0; column < offsets.length; column++) {
      System.arraycopy(tile, start + offsets[column], scratch, column * LANES, LANES);
    }
  }
}
