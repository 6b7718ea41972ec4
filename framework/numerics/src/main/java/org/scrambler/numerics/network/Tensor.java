package org.scrambler.numerics.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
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

  /** A block with fewer multiplications is done before another thread would have started. */
  private static final double SHARED_WORK = 2e6;

  /** The tensor without legs whose entry is 1. */
  public static final Tensor ONE = of(List.of(), List.of(), (row, column) -> 1);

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

  /**
   * Returns the tensor that is those matrices times 2^exponent.
   *
   * @param matrices for each parity, the block from the rows' states to those of the last leg
   */
  static Tensor ofBlocks(List<Leg> rowLegs, Leg last, List<DMatrixRMaj> matrices, long exponent) {
    Tensor tensor = new Tensor(new JointIndex(rowLegs), new JointIndex(List.of(last)));
    for (int parity = 0; parity < Leg.PARITIES; parity++) {
      DMatrixRMaj matrix = matrices.get(parity);
      System.arraycopy(matrix.data, 0, tensor.data, tensor.blocks[parity], matrix.getNumElements());
    }
    tensor.exponent = exponent;
    return tensor.rescaled();
  }

  /** Returns the block of one parity, in units of 2^{@link #exponent}. */
  DMatrixRMaj block(int parity) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows.counts[parity], columns.counts[parity]);
    System.arraycopy(data, blocks[parity], matrix.data, 0, matrix.getNumElements());
    return matrix;
  }

  /**
   * Returns this as a matrix whose rows are those of its legs that are among the given ones. A sum
   * over all its rows' legs, or all its columns', then reads the entries where they are.
   */
  Tensor withRows(List<Leg> among) {
    JointIndex newRows = new JointIndex(among.stream().filter(legs()::contains).toList());
    JointIndex newColumns = new JointIndex(without(legs(), among));
    Tensor moved = new Tensor(newRows, newColumns);
    View view = new View(newRows, newColumns);
    for (int parity = 0; parity < Leg.PARITIES; parity++) {
      view.copy(
          parity,
          0,
          newRows.counts[parity],
          0,
          newColumns.counts[parity],
          moved.data,
          moved.blocks[parity]);
    }
    moved.exponent = exponent;
    return moved;
  }

  /** Returns the legs that are not among the others. */
  static List<Leg> without(List<Leg> legs, List<Leg> others) {
    List<Leg> rest = new ArrayList<>(legs);
    rest.removeAll(others);
    return rest;
  }

  private int start(int row) {
    int parity = rows.parities[row];
    return blocks[parity] + rows.ranks[row] * columns.counts[parity];
  }

  /** Returns the legs. */
  public List<Leg> legs() {
    List<Leg> legs = new ArrayList<>(rows.legs);
    legs.addAll(columns.legs);
    return legs;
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
    List<Leg> own = without(legs(), other.legs());
    JointIndex shared = index(without(legs(), own));
    Tensor product = new Tensor(index(own), other.index(without(other.legs(), shared.legs)));
    View left = new View(product.rows, shared);
    View right = other.new View(shared, product.columns);
    for (int parity = 0; parity < Leg.PARITIES; parity++) {
      product.multiply(parity, left, right, shared.counts[parity], threads);
    }
    product.exponent = exponent + other.exponent;
    return product.rescaled();
  }

  /** Returns the joint index of some legs, which is this tensor's own if it has that one. */
  private JointIndex index(List<Leg> legs) {
    return legs.equals(rows.legs)
        ? rows
        : legs.equals(columns.legs) ? columns : new JointIndex(legs);
  }

  /** Adds one block of left · right, a slab of the right factor at a time. */
  private void multiply(int parity, View left, View right, int inner, int allThreads) {
    int height = rows.counts[parity];
    int width = columns.counts[parity];
    int threads = (double) height * inner * width < SHARED_WORK ? 1 : allThreads;
    int strips = Math.floorDiv(height + ROWS - 1, ROWS);
    int shares = Math.min(strips, threads);
    for (int k = 0; k < inner && height > 0 && width > 0; k += DEPTH) {
      int from = k;
      int depth = Math.min(DEPTH, inner - k);
      double[][] panels = new double[(width + COLUMNS - 1) / COLUMNS][];
      Parallel.forEach(
          threads,
          panels.length,
          p -> {
            int count = Math.min(COLUMNS, width - p * COLUMNS);
            panels[p] = Products.allocate(depth * count);
            right.copy(parity, from, depth, p * COLUMNS, count, panels[p], 0);
          });
      Parallel.forEach(
          threads,
          shares,
          share -> {
            double[] spare = new double[left.isInPlace() ? 0 : Math.min(ROWS, height) * depth];
            double[] tile = Products.allocate(Math.min(ROWS, height) * Math.min(COLUMNS, width));
            for (long s = (long) share * strips / shares; s < (share + 1L) * strips / shares; s++) {
              int row = (int) s * ROWS;
              int count = Math.min(ROWS, height - row);
              addStrip(
                  parity, row, left.strip(parity, row, count, from, depth, spare), panels, tile);
            }
          });
    }
  }

  /** Some rows of a left factor, whose entry (i, k) is at start + i · rowStep + k · innerStep. */
  private record Strip(
      int height, int depth, double[] data, int start, int rowStep, int innerStep) {}

  private void addStrip(int parity, int row, Strip strip, double[][] panels, double[] tile) {
    int width = columns.counts[parity];
    for (int p = 0; p < panels.length; p++) {
      int length = Math.min(COLUMNS, width - p * COLUMNS);
      Products.multiply(
          strip.height(),
          strip.depth(),
          length,
          strip.data(),
          strip.start(),
          strip.rowStep(),
          strip.innerStep(),
          panels[p],
          0,
          tile,
          0);
      for (int i = 0; i < strip.height(); i++) {
        int to = blocks[parity] + (row + i) * width + p * COLUMNS;
        for (int j = 0; j < length; j++) {
          data[to + j] += tile[i * length + j];
        }
      }
    }
  }

  /** This tensor as a matrix between two other groups of its legs. */
  private final class View {
    private final boolean isSame;
    private final boolean isTransposed;
    private int[] starts = {};
    private int[][] rowToRow = {};
    private int[][] rowToColumn = {};
    private int[][] columnToRow = {};
    private int[][] columnToColumn = {};

    View(JointIndex newRows, JointIndex newColumns) {
      isSame = newRows.legs.equals(rows.legs) && newColumns.legs.equals(columns.legs);
      isTransposed = newRows.legs.equals(columns.legs) && newColumns.legs.equals(rows.legs);
      if (!isInPlace()) {
        starts = new int[rows.ranks.length];
        Arrays.setAll(starts, Tensor.this::start);
        rowToRow = newRows.sharesOf(rows);
        rowToColumn = newRows.sharesOf(columns);
        columnToRow = newColumns.sharesOf(rows);
        columnToColumn = newColumns.sharesOf(columns);
      }
    }

    boolean isInPlace() {
      return isSame || isTransposed;
    }

    /** Returns a rectangle of one parity's block, copied to the spare array if it must be. */
    Strip strip(int parity, int row, int height, int column, int width, double[] spare) {
      if (!isInPlace()) {
        copy(parity, row, height, column, width, spare, 0);
        return new Strip(height, width, spare, 0, width, 1);
      }
      int rowStep = isSame ? columns.counts[parity] : 1;
      int columnStep = isSame ? 1 : columns.counts[parity];
      int start = blocks[parity] + row * rowStep + column * columnStep;
      return new Strip(height, width, data, start, rowStep, columnStep);
    }

    /** Copies a rectangle of one parity's block, row by row. */
    void copy(int parity, int row, int height, int column, int width, double[] to, int start) {
      if (isInPlace()) {
        Strip strip = strip(parity, row, height, column, width, to);
        for (int i = 0, at = start; i < height; i++) {
          for (int j = 0; j < width; j++) {
            to[at++] = data[strip.start() + i * strip.rowStep() + j * strip.innerStep()];
          }
        }
        return;
      }
      int[] toRow = columnToRow[parity];
      int[] toColumn = columnToColumn[parity];
      int[] ranks = columns.ranks;
      for (int i = 0, at = start; i < height; i++) {
        int oldRow = rowToRow[parity][row + i];
        int oldColumn = rowToColumn[parity][row + i];
        for (int j = column; j < column + width; j++) {
          to[at++] = data[starts[oldRow + toRow[j]] + ranks[oldColumn + toColumn[j]]];
        }
      }
    }
  }
}
