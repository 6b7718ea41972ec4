package org.scrambler.numerics.tensor;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the CPU's preferred vectors. */
final class VectorTileKernel implements TileKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = SPECIES.length();

  static boolean fits() {
    return LANES % (4 * STEP) == 0;
  }

  @Override
  public void apply(PairMatrix matrix, Place place, double[] tile, double[] scratch) {
    int[] offsets = place.offsets();
    for (int base : place.bases()) {
      for (int start = base; start < base + place.width(); start += LANES) {
        TileKernel.setAside(tile, start, offsets, scratch);
        for (int row = 0; row < offsets.length; row++) {
          row(matrix.entries[row], matrix.columns[row], scratch, tile, start + offsets[row]);
        }
      }
    }
  }

  /** Four sums at once hide the latency of an addition. */
  private static void row(double[] entries, int[] columns, double[] old, double[] tile, int to) {
    for (int lane = 0; lane < LANES; lane += 4 * STEP) {
      DoubleVector a = DoubleVector.zero(SPECIES);
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int column : columns) {
        DoubleVector entry = DoubleVector.broadcast(SPECIES, entries[column]);
        int from = column * LANES + lane;
        a = a.add(DoubleVector.fromArray(SPECIES, old, from).mul(entry));
        b = b.add(DoubleVector.fromArray(SPECIES, old, from + STEP).mul(entry));
        c = c.add(DoubleVector.fromArray(SPECIES, old, from + 2 * STEP).mul(entry));
        d = d.add(DoubleVector.fromArray(SPECIES, old, from + 3 * STEP).mul(entry));
      }
      a.intoArray(tile, to + lane);
      b.intoArray(tile, to + lane + STEP);
      c.intoArray(tile, to + lane + 2 * STEP);
      d.intoArray(tile, to + lane + 3 * STEP);
    }
  }
}
