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
    if (offsets.length == 4) {
      fourByFour(matrix.entries, place, tile);
      return;
    }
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

  /** Keeps all four rows in registers. Helpers that take vectors would box them unless inlined. */
  private static void fourByFour(double[][] matrix, Place place, double[] tile) {
    int first = place.offsets()[1];
    int second = place.offsets()[2];
    int third = place.offsets()[3];
    int width = place.width();
    double[] p = matrix[0];
    double[] q = matrix[1];
    double[] r = matrix[2];
    double[] s = matrix[3];
    for (int base : place.bases()) {
      for (int at = base; at < base + width; at += STEP) {
        DoubleVector a = DoubleVector.fromArray(SPECIES, tile, at);
        DoubleVector b = DoubleVector.fromArray(SPECIES, tile, at + first);
        DoubleVector c = DoubleVector.fromArray(SPECIES, tile, at + second);
        DoubleVector d = DoubleVector.fromArray(SPECIES, tile, at + third);
        DoubleVector w = a.mul(p[0]).add(b.mul(p[1])).add(c.mul(p[2])).add(d.mul(p[3]));
        DoubleVector x = a.mul(q[0]).add(b.mul(q[1])).add(c.mul(q[2])).add(d.mul(q[3]));
        DoubleVector y = a.mul(r[0]).add(b.mul(r[1])).add(c.mul(r[2])).add(d.mul(r[3]));
        DoubleVector z = a.mul(s[0]).add(b.mul(s[1])).add(c.mul(s[2])).add(d.mul(s[3]));
        w.intoArray(tile, at);
        x.intoArray(tile, at + first);
        y.intoArray(tile, at + second);
        z.intoArray(tile, at + third);
      }
    }
  }
}
