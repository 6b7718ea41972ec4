package org.scrambler.numerics.linear;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A small matrix in which each entry has its own exponent. Its entries may differ by more than the
 * range of a double, and each keeps its digits.
 */
public final class WideMatrix {
  /** A pivot this far below its diagonal entry marks a row that depends on earlier ones. */
  private static final double DEPENDENT = 1e-9;

  public final int rows;
  public final int columns;
  private final double[] mantissas;
  private final int[] exponents;

  /** Makes a matrix of zeros. */
  public WideMatrix(int rows, int columns) {
    this(rows, columns, new double[rows * columns], new int[rows * columns]);
    Arrays.fill(exponents, Exponents.NONE);
  }

  private WideMatrix(int rows, int columns, double[] mantissas, int[] exponents) {
    this.rows = rows;
    this.columns = columns;
    this.mantissas = mantissas;
    this.exponents = exponents;
  }

  /** Returns a matrix each of whose entries must then be set. */
  private static WideMatrix blank(int rows, int columns) {
    return new WideMatrix(rows, columns, new double[rows * columns], new int[rows * columns]);
  }

  public static WideMatrix of(DMatrixRMaj plain) {
    WideMatrix wide = new WideMatrix(plain.numRows, plain.numCols);
    for (int i = 0; i < plain.getNumElements(); i++) {
      wide.put(i, plain.get(i), 0);
    }
    return wide;
  }

  public static WideMatrix identity(int size) {
    return of(CommonOps_DDRM.identity(size));
  }

  public double mantissa(int row, int column) {
    return mantissas[row * columns + column];
  }

  public int exponent(int row, int column) {
    return exponents[row * columns + column];
  }

  /** Returns an entry in units of 2^unit. */
  public double in(int row, int column, int unit) {
    return mantissa(row, column) * Exponents.ratio(exponent(row, column), unit);
  }

  public void set(int row, int column, double mantissa, int exponent) {
    put(row * columns + column, mantissa, exponent);
  }

  public void add(int row, int column, double mantissa, int exponent) {
    if (mantissa != 0 && !Exponents.isNone(exponent)) {
      int unit = Math.max(exponent, exponent(row, column));
      set(row, column, in(row, column, unit) + mantissa * Exponents.ratio(exponent, unit), unit);
    }
  }

  /** Adds a multiple of a matrix of the same shape. */
  public void add(WideMatrix other, double mantissa, int exponent) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        add(i, j, mantissa * other.mantissa(i, j), Exponents.sum(exponent, other.exponent(i, j)));
      }
    }
  }

  /** Returns the sum, which may be one of the two. */
  public WideMatrix plus(WideMatrix other) {
    if (other.isZero() || isZero()) {
      return other.isZero() ? this : other;
    }
    WideMatrix sum = blank(rows, columns);
    for (int i = 0; i < mantissas.length; i++) {
      int unit = Math.max(exponents[i], other.exponents[i]);
      sum.put(
          i,
          mantissas[i] * Exponents.power(exponents[i] - unit)
              + other.mantissas[i] * Exponents.power(other.exponents[i] - unit),
          unit);
    }
    return sum;
  }

  /** Returns these rows, and then the other's. */
  public WideMatrix above(WideMatrix other) {
    WideMatrix both = new WideMatrix(rows + other.rows, columns);
    for (int i = 0; i < both.mantissas.length; i++) {
      WideMatrix part = i < mantissas.length ? this : other;
      int at = i < mantissas.length ? i : i - mantissas.length;
      both.put(i, part.mantissas[at], part.exponents[at]);
    }
    return both;
  }

  public void save(DataOutput out) throws IOException {
    for (int i = 0; i < mantissas.length; i++) {
      out.writeDouble(mantissas[i]);
      out.writeInt(exponents[i]);
    }
  }

  public static WideMatrix load(DataInput in, int rows, int columns) throws IOException {
    WideMatrix loaded = new WideMatrix(rows, columns);
    for (int i = 0; i < rows * columns; i++) {
      loaded.put(i, in.readDouble(), in.readInt());
    }
    return loaded;
  }

  public boolean isZero() {
    for (double mantissa : mantissas) {
      if (mantissa != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the product. */
  public WideMatrix times(WideMatrix other) {
    WideMatrix product = blank(rows, other.columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < other.columns; j++) {
        product.putProduct(i * other.columns + j, this, i, other, j);
      }
    }
    return product;
  }

  /** Sets an entry to a row times a column. A zero's exponent is so low that it needs no branch. */
  private void putProduct(int index, WideMatrix left, int row, WideMatrix right, int column) {
    int start = row * left.columns;
    int end = start + left.columns;
    int unit = Exponents.NONE;
    for (int a = start, b = column; a < end; a++, b += right.columns) {
      unit = Math.max(unit, left.exponents[a] + right.exponents[b]);
    }
    double sum = 0;
    for (int a = start, b = column; a < end; a++, b += right.columns) {
      int exponent = left.exponents[a] + right.exponents[b];
      sum += left.mantissas[a] * right.mantissas[b] * Exponents.power(exponent - unit);
    }
    put(index, sum, unit);
  }

  /** Returns this ⊗ other; this matrix's indices are the slow ones. */
  public WideMatrix tensor(WideMatrix other) {
    WideMatrix product = new WideMatrix(rows * other.rows, columns * other.columns);
    for (int i = 0; i < product.rows; i++) {
      for (int j = 0; j < product.columns; j++) {
        int outer = i / other.rows * columns + j / other.columns;
        int inner = i % other.rows * other.columns + j % other.columns;
        product.set(
            i,
            j,
            mantissas[outer] * other.mantissas[inner],
            exponents[outer] + other.exponents[inner]);
      }
    }
    return product;
  }

  public WideMatrix transposed() {
    WideMatrix transposed = blank(columns, rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        transposed.mantissas[j * rows + i] = mantissa(i, j);
        transposed.exponents[j * rows + i] = exponent(i, j);
      }
    }
    return transposed;
  }

  /**
   * Inverts a Gram matrix on the first of its states that are independent. The others get rows and
   * columns of zeros.
   */
  public WideMatrix inverseOfGram() {
    WideMatrix rest = times(identity(rows));
    WideMatrix inverse = new WideMatrix(rows, rows);
    for (int p = 0; p < rows; p++) {
      if (Math.abs(rest.in(p, p, exponent(p, p))) < DEPENDENT) {
        continue;
      }
      // Bordering: the inverse grows by the part of state p that earlier states do not span.
      WideMatrix unit = new WideMatrix(rows, 1);
      unit.set(p, 0, 1, 0);
      WideMatrix column = unit.times(identity(1));
      column.add(inverse.times(times(unit)), -1, 0);
      WideMatrix row = unit.transposed();
      row.add(row.times(this).times(inverse), -1, 0);
      double scale = 1 / rest.mantissa(p, p);
      int exponent = -rest.exponent(p, p);
      inverse.add(column.times(row), scale, exponent);
      rest.add(rest.times(unit).times(unit.transposed().times(rest)), -scale, exponent);
    }
    return inverse;
  }

  private void put(int index, double mantissa, int exponent) {
    int own = Exponents.of(mantissa);
    exponents[index] = Exponents.sum(own, exponent);
    mantissas[index] = Exponents.isNone(exponents[index]) ? 0 : mantissa * Exponents.power(-own);
  }
}
