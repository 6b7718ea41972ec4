package org.scrambler.numerics.tensor;

import java.util.Arrays;

/** The kernel for a JVM without the Vector API. */
final class ScalarTileKernel implements TileKernel {
  @Override
  public void apply(PairMatrix matrix, Place place, double[] tile, double[] scratch) {
    int[] offsets = place.offsets();
    for (int base : place.bases()) {
      for (int start = base; start < base + place.width(); start += LANES) {
        TileKernel.setAside(tile, start, offsets, scratch);
        for (int row = 0; row < offsets.length; row++) {
          int to = start + offsets[row];
          Arrays.fill(tile, to, to + LANES, 0);
          for (int column : matrix.columns[row]) {
            double entry = matrix.entries[row][column];
            for (int lane = 0; lane < LANES; lane++) {
              tile[to + lane] += scratch[column * LANES + lane] * entry;
            }
          }
        }
      }
    }
  }
}
