package org.scrambler.numerics.network;

import java.util.List;
import java.util.stream.Stream;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.linear.Products;

/**
 * A real tensor, held as a matrix between two groups of its legs. Only a row and a column of equal
 * parity have an entry, so the matrix is one block for each parity. No result depends on the number
 * of threads.
 */
public final class Tensor {
  /** The rows of the larger factor that are multiplied at a time. */
  private static final int ROWS = 96;

  /** The columns of the smaller factor that are; with the depth they fit a second-level cache. */
  private static final int COLUMNS = 96;

  private static final int DEPTH = 256;

  private final JointIndex rows;
  private final JointIndex columns;
  private final double[] data;

  /** Where each parity's block starts; its rows follow each other. */
  private final int[] blocks = new int[Leg.PARITIES];

  /** The power of two that the entries are in units of. */
  private long exponent;

  /** Gives the entries of a tensor. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry for those joint indices, in each of which the last leg is fastest. */
    double at(int row, int column);
  }

  private Tensor(JointIndex rows, JointIndex columns) {
    this.rows = rows;
    this.columns = columns;
    int size = 0;
    for (int parity = 0; parity < blocks.length; parity++) {
      blocks[parity] = size;
      size = Math.addExact(size, Math.multiplyExact(rows.counts[parity], columns.counts[parity]));
    }
    data = new double[size];
  }

  /** Returns the tensor with those entries; any that its legs' parities forbid is not asked for. */
  public static Tensor of(List<Leg> rowLegs, List<Leg> columnLegs, Entries entries) {
    Tensor tensor = new Tensor(new JointIndex(rowLegs), new JointIndex(columnLegs));
    for (int row = 0; row < tensor.rows.ranks.length; row++) {
      for (int column = 0; column < tensor.columns.ranks.length; column++) {
        if (tensor.rows.parities[row] == tensor.columns.parities[column]) {
          tensor.data[tensor.start(row) + tensor.columns.ranks[column]] = entries.at(row, column);
        }
      }
    }
    return tensor.rescaled();
  }

  private int start(int row) {
    int parity = rows.parities[row];
    return blocks[parity] + rows.ranks[row] * columns.counts[parity];
  }

  /** Returns the legs. */
  public List<Leg> legs() {
    return Stream.concat(rows.legs.stream(), columns.legs.stream()).toList();
  }

  /** Returns the one entry of a tensor without legs, in units of 2^{@link #exponent}. */
  public double mantissa() {
    return data[0];
  }

  /** Returns the power of two that the entries are in units of. */
  public long exponent() {
    return exponent;
  }

  /** Keeps the entries far from the limits of a double. */
  private Tensor rescaled() {
    long largest = 0;
    for (double entry : data) {
      largest = Math.max(largest, Double.doubleToRawLongBits(entry) & Long.MAX_VALUE);
    }
    int shift = Math.getExponent(Double.longBitsToDouble(largest));
    if (largest != 0 && Math.abs(shift) > 60) {
      double factor = Math.scalb(1.0, -shift);
      for (int i = 0; i < data.length; i++) {
        data[i] *= factor;
      }
      exponent += shift;
    }
    return this;
  }

  /** Returns the sum over the legs that both tensors have, of their product. */
  public Tensor contract(Tensor other, int threads) {
    if (data.length < other.data.length) {
      return other.contract(this, threads);
    }
    List<Leg> mine = legs();
    List<Leg> theirs = other.legs();
    JointIndex shared = new JointIndex(mine.stream().filter(theirs::contains).toList());
    Tensor product =
        new Tensor(
            new JointIndex(mine.stream().filter(leg -> !theirs.contains(leg)).toList()),
            new JointIndex(theirs.stream().filter(leg -> !mine.contains(leg)).toList()));
    View left = new View(product.rows, shared);
    View right = other.new View(shared, product.columns);
    for (int parity = 0; parity < Leg.PARITIES; parity++) {
      product.multiply(parity, left, right, shared.counts[parity], threads);
    }
    product.exponent = exponent + other.exponent;
    return product.rescaled();
  }

  /** Adds one block of left · right, a slab of the right factor at a time. */
  private void multiply(int parity, View left, View right, int inner, int threads) {
    int height = rows.counts[parity];
    int width = columns.counts[parity];
    int strips = Math.floorDiv(height + ROWS - 1, ROWS);
    int shares = Math.min(strips, threads);
    for (int k = 0; k < inner && height > 0; k += DEPTH) {
      int from = k;
      int depth = Math.min(DEPTH, inner - k);
      double[][] panels = new double[(width + COLUMNS - 1) / COLUMNS][];
      Parallel.forEach(
          threads,
          panels.length,
          p -> {
            int count = Math.min(COLUMNS, width - p * COLUMNS);
            panels[p] = Products.allocate(depth * count);
            right.copy(parity, from, depth, p * COLUMNS, count, panels[p]);
          });
      Parallel.forEach(
          threads,
          shares,
          share -> {
            double[] strip = new double[Math.min(ROWS, height) * depth];
            double[] tile = Products.allocate(Math.min(ROWS, height) * Math.min(COLUMNS, width));
            for (long s = (long) share * strips / shares; s < (share + 1L) * strips / shares; s++) {
              int row = (int) s * ROWS;
              int count = Math.min(ROWS, height - row);
              left.copy(parity, row, count, from, depth, strip);
              addStrip(parity, row, count, depth, strip, panels, tile);
            }
          });
    }
  }

  private void addStrip(
      int parity, int row, int count, int depth, double[] strip, double[][] panels, double[] tile) {
    int width = columns.counts[parity];
    for (int p = 0; p < panels.length; p++) {
      int length = Math.min(COLUMNS, width - p * COLUMNS);
      Products.multiply(count, depth, length, strip, 0, depth, 1, panels[p], 0, tile, 0);
      for (int i = 0; i < count; i++) {
        int to = blocks[parity] + (row + i) * width + p * COLUMNS;
        for (int j = 0; j < length; j++) {
          data[to + j] += tile[i * length + j];
        }
      }
    }
  }

  /** This tensor as a matrix between two other groups of its legs. */
  private final class View {
    private final int[] starts = new int[rows.ranks.length];
    private final int[][] rowToRow;
    private final int[][] rowToColumn;
    private final int[][] columnToRow;
    private final int[][] columnToColumn;

    View(JointIndex newRows, JointIndex newColumns) {
      for (int row = 0; row < starts.length; row++) {
        starts[row] = start(row);
      }
      rowToRow = newRows.sharesOf(rows);
      rowToColumn = newRows.sharesOf(columns);
      columnToRow = newColumns.sharesOf(rows);
      columnToColumn = newColumns.sharesOf(columns);
    }

    /** Copies a rectangle of one parity's block, row by row. */
    void copy(int parity, int row, int height, int column, int width, double[] to) {
      int[] toRow = columnToRow[parity];
      int[] toColumn = columnToColumn[parity];
      int[] ranks = columns.ranks;
      for (int i = 0, at = 0; i < height; i++) {
        int oldRow = rowToRow[parity][row + i];
        int oldColumn = rowToColumn[parity][row + i];
        for (int j = column; j < column + width; j++) {
          to[at++] = data[starts[oldRow + toRow[j]] + ranks[oldColumn + toColumn[j]]];
        }
      }
    }
  }
}
