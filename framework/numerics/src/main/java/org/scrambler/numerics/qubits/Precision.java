package org.scrambler.numerics.qubits;

/** The type of a vector's numbers. */
public enum Precision {
  /** IEEE binary32. */
  SINGLE(Float.BYTES, 0x1p-24),
  /** IEEE binary64. */
  DOUBLE(Double.BYTES, 0x1p-53);

  private final int bytes;
  private final double roundoff;

  Precision(int bytes, double roundoff) {
    this.bytes = bytes;
    this.roundoff = roundoff;
  }

  /** Returns the size of one real number. */
  public int bytes() {
    return bytes;
  }

  /** Returns the largest relative error of one rounding. */
  public double roundoff() {
    return roundoff;
  }
}
