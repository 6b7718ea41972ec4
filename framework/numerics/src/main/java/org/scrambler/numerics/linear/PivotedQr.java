package org.scrambler.numerics.linear;

import java.util.Arrays;

/**
 * Factors A ≈ Q · R, with as few orthonormal columns in Q as a given error allows, by modified
 * Gram–Schmidt with column pivoting. An instance holds its work space, and serves one thread.
 *
 * <p>The method is direct, so there is no iteration that could fail to converge, and the error is
 * measured on the remainder itself. Since it only ever combines columns, a row that is zero stays
 * zero and a tiny row keeps its relative precision; Householder reflections and the SVD do neither.
 * In return, a column of Q whose row of R has the relative size σ is orthogonal to the others only
 * to 10⁻¹⁶ / σ. Where that exceeds 10⁻⁶, it falls back to a {@link Reorthogonalization}.
 */
public final class PivotedQr {
  private static final int PANEL = Kernels.PANEL;

  /** A pivot whose square is below this share of the best was chosen on a spoilt estimate. */
  private static final double POOR_PIVOT = 0.01;

  /** Beyond this squared norm, and below its inverse, squares of what matters leave the range. */
  private static final double SAFE = 0x1p700;

  /** Only a pivot below this share of the norm can cost Q its orthogonality. */
  private static final double SUSPECT = 1e-8;

  private final Kernels kernels;
  private double[] matrix = {};
  private double[] q = {};
  private double[] r = {};
  private double[] pendingColumn = {};
  private double[] pendingRow = {};
  private double[] pivot = {};
  private double[] products = {};
  private double[] squares = {};
  private int[] order = {};
  private int rows;
  private int columns;
  private double norm;
  private double smallestPivot;
  private double remainder;

  /** Makes an empty work space. */
  public PivotedQr() {
    this(Kernels.BEST);
  }

  PivotedQr(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Starts a matrix, each of whose rows must then be set. */
  public void reshape(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    matrix = Products.room(matrix, rows * (columns + PANEL));
    q = Products.room(q, rows * Math.min(rows, columns));
    r = Products.room(r, columns * Math.min(rows, columns));
    pendingColumn = Products.room(pendingColumn, rows);
    pivot = Products.room(pivot, rows);
    pendingRow = Products.room(pendingRow, columns);
    products = Products.room(products, columns);
    squares = Products.room(squares, columns);
    if (order.length < columns) {
      order = new int[squares.length];
    }
  }

  /** Copies one row of the matrix from an array. */
  public void setRow(int row, double[] source, int start) {
    for (int j = 0; j < columns; j += PANEL) {
      System.arraycopy(
          source, start + j, matrix, j * rows + row * PANEL, Math.min(PANEL, columns - j));
    }
  }

  /**
   * Factors the matrix, which is used up, and returns the rank: the first at which the Frobenius
   * norm of A − Q · R is at most {@code relative} · ‖A‖ or {@code absolute}, or else {@code
   * maxRank}.
   *
   * @throws ArithmeticException if an entry is NaN or infinite
   */
  public int factor(double relative, double absolute, int maxRank) {
    Arrays.fill(pendingColumn, 0, rows, 0);
    Arrays.fill(pendingRow, 0, columns + PANEL, 0);
    double total = sweep(columns);
    int shift = 0;
    if (!(total < SAFE && total > 1 / SAFE)) {
      shift = rescale();
      total = sweep(columns);
    }
    norm = Math.sqrt(total);
    smallestPivot = norm;
    double allowed = Math.max(relative * norm, Math.scalb(absolute, -shift));
    int rank = orthogonalize(total, allowed * allowed, Math.min(maxRank, Math.min(rows, columns)));
    if (smallestPivot < SUSPECT * norm && Reorthogonalization.isNeeded(q, rows, rank)) {
      Reorthogonalization.apply(q, rows, r, columns, rank);
    }
    for (int i = 0; shift != 0 && i < rank * columns; i++) {
      r[i] = Math.scalb(r[i], shift);
    }
    norm = Math.scalb(norm, shift);
    remainder = Math.scalb(remainder, shift);
    return rank;
  }

  /** Returns the work array that holds Q, column by column. */
  public double[] q() {
    return q;
  }

  /** Returns the work array that holds R, row by row, its columns in the order of A's. */
  public double[] r() {
    return r;
  }

  /** Returns the Frobenius norm of A. */
  public double norm() {
    return norm;
  }

  /** Returns the Frobenius norm of A − Q · R. */
  public double remainder() {
    return remainder;
  }

  /** Each turn makes one pass, which removes the last column of Q and measures along the next. */
  private int orthogonalize(double total, double allowed, int maxRank) {
    for (int j = 0; j < columns; j++) {
      order[j] = j;
    }
    int rank = 0;
    int best = largest(columns);
    double left = total;
    while (left > allowed && rank < columns) {
      int others = columns - rank - 1;
      double square = takeColumn(best, others);
      left = square + sweep(others);
      if (left <= allowed || rank == maxRank) {
        break;
      }
      best = largest(others);
      if (others > 0 && square < POOR_PIVOT * squares[best]) {
        putBack(others);
      } else {
        accept(rank++, others, Math.sqrt(square));
        best = largest(others);
      }
    }
    remainder = rank == columns ? 0 : Math.sqrt(left);
    return rank;
  }

  private double sweep(int active) {
    kernels.eliminate(matrix, rows, active, pendingColumn, pendingRow, pivot, products, squares);
    double sum = 0;
    for (int j = 0; j < active; j++) {
      sum += squares[j];
    }
    return sum;
  }

  private int largest(int active) {
    int best = 0;
    for (int j = 1; j < active; j++) {
      if (squares[j] > squares[best]) {
        best = j;
      }
    }
    return best;
  }

  /** Takes a column out as the pivot, fills its place with the last, and returns its square. */
  private double takeColumn(int column, int last) {
    int from = top(column);
    int spare = top(last);
    double share = -pendingRow[column];
    double square = 0;
    for (int i = 0; i < rows; i++) {
      double x = Math.fma(share, pendingColumn[i], matrix[from + i * PANEL]);
      matrix[from + i * PANEL] = matrix[spare + i * PANEL];
      pivot[i] = x;
      square += x * x;
    }
    pendingRow[column] = pendingRow[last];
    pendingRow[last] = 0;
    int taken = order[column];
    order[column] = order[last];
    order[last] = taken;
    return square;
  }

  private void putBack(int last) {
    for (int i = 0; i < rows; i++) {
      matrix[top(last) + i * PANEL] = pivot[i];
    }
    Arrays.fill(pendingRow, 0, last, 0);
  }

  private void accept(int index, int others, double length) {
    smallestPivot = Math.min(smallestPivot, length);
    double inverse = 1 / length;
    for (int i = 0; i < rows; i++) {
      pendingColumn[i] = pivot[i] * inverse;
    }
    System.arraycopy(pendingColumn, 0, q, index * rows, rows);
    int row = index * columns;
    Arrays.fill(r, row, row + columns, 0);
    r[row + order[others]] = length;
    for (int j = 0; j < others; j++) {
      double share = products[j] * inverse;
      pendingRow[j] = share;
      r[row + order[j]] = share;
      squares[j] -= share * share;
    }
  }

  /** Brings the largest entry near 1, and returns the power of two that was taken out. */
  private int rescale() {
    double largest = 0;
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        largest = Math.max(largest, Math.abs(matrix[top(j) + i * PANEL]));
      }
    }
    if (!Double.isFinite(largest)) {
      throw new ArithmeticException("a matrix to be factored has the entry " + largest);
    }
    int shift = largest == 0 ? 0 : Math.getExponent(largest);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        matrix[top(j) + i * PANEL] = Math.scalb(matrix[top(j) + i * PANEL], -shift);
      }
    }
    return shift;
  }

  private int top(int column) {
    return (column & -PANEL) * rows + (column & (PANEL - 1));
  }
}
