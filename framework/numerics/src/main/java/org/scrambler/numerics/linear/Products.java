package org.scrambler.numerics.linear;

/** Products of matrices that are stored row by row, without gaps, inside larger arrays. */
public final class Products {
  /** The spare entries that the right factor and the product need after their last. */
  public static final int SLACK = Kernels.PANEL;

  private Products() {}

  /** Returns an array with room for that many entries and the slack. */
  public static double[] allocate(int entries) {
    return new double[entries + SLACK];
  }

  /** Returns the array if it has room for that many entries and the slack, or else a new one. */
  public static double[] room(double[] array, int entries) {
    return array.length >= entries + SLACK ? array : allocate(entries + entries / 4);
  }

  /**
   * Sets C = A · B, and may overwrite the {@link #SLACK} entries after C. A is rows × inner, with
   * entry (i, k) at aStart + i · aRowStep + k · aInnerStep, so it may be part of a matrix, or a
   * transpose. C shares no array with A or B.
   */
  public static void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int aStart,
      int aRowStep,
      int aInnerStep,
      double[] b,
      int bStart,
      double[] c,
      int cStart) {
    if (columns > 0) {
      Kernels.BEST.multiply(
          rows, inner, columns, a, aStart, aRowStep, aInnerStep, b, bStart, c, cStart);
    }
  }
}
