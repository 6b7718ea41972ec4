package org.scrambler.averaged.mps;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.scrambler.numerics.linear.Products;

/**
 * One tensor of a matrix product state in regular form; it does not change once it is made.
 *
 * <p>The entries are stored as [row][state][column]. On either side the first n channels say "only
 * this vacuum from here to the end of the chain", and the others are connected. The entries that
 * merely pass a vacuum on are implied. So a connected row and column hold the state's bulk; a
 * vacuum row starts an excitation, a vacuum column ends one, and the two together hold those of one
 * site.
 *
 * <p>Each vacuum channel is a group, and the connected channels together are group n. An entry
 * stands for itself times 2 to the exponents of its row's group and of its column's group.
 */
final class Site {
  /** The side whose covacua do not see the terms of this site alone. */
  enum Clear {
    ROWS,
    COLUMNS,
    UNKNOWN;

    Clear turned() {
      return this == UNKNOWN ? this : this == ROWS ? COLUMNS : ROWS;
    }
  }

  final Clear clear;
  final int rows;
  final int states;
  final int columns;
  final double[] entries;
  final int[] rowExponents;
  final int[] columnExponents;

  private Site(
      int rows,
      int states,
      int columns,
      double[] entries,
      int[] rowExponents,
      int[] columnExponents,
      Clear clear) {
    this.clear = clear;
    this.rows = rows;
    this.states = states;
    this.columns = columns;
    this.entries = entries;
    this.rowExponents = rowExponents;
    this.columnExponents = columnExponents;
  }

  /** Returns the tensor of a site outside the light cone. */
  static Site vacuum(Vacua vacua) {
    int n = vacua.count;
    return of(
        n,
        vacua.dimension,
        n,
        Products.allocate(n * vacua.dimension * n),
        new int[n + 1],
        new int[n + 1],
        Clear.UNKNOWN);
  }

  /** Takes over the arrays, and moves the size of each vacuum channel into its exponent. */
  static Site of(
      int rows,
      int states,
      int columns,
      double[] entries,
      int[] rowExponents,
      int[] columnExponents,
      Clear clear) {
    int n = rowExponents.length - 1;
    int width = states * columns;
    for (int a = 0; a < n; a++) {
      rowExponents[a] = Exponents.sum(rowExponents[a], normalize(entries, a * width, 1, width));
    }
    for (int b = 0; b < n; b++) {
      columnExponents[b] =
          Exponents.sum(columnExponents[b], normalize(entries, b, columns, rows * states));
    }
    rowExponents[n] = rows > n ? rowExponents[n] : Exponents.NONE;
    columnExponents[n] = columns > n ? columnExponents[n] : Exponents.NONE;
    return new Site(rows, states, columns, entries, rowExponents, columnExponents, clear);
  }

  /** Scales evenly spaced entries so that the largest is near 1; returns the exponent taken out. */
  static int normalize(double[] entries, int start, int step, int count) {
    int exponent = Exponents.of(largest(entries, start, step, count));
    if (exponent != 0) {
      scale(entries, start, step, count, Exponents.ratio(0, exponent));
    }
    return exponent;
  }

  static double largest(double[] entries, int start, int step, int count) {
    double largest = 0;
    for (int i = 0, at = start; i < count; i++, at += step) {
      double size = Math.abs(entries[at]);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  static void scale(double[] entries, int start, int step, int count, double factor) {
    for (int i = 0, at = start; factor != 1 && i < count; i++, at += step) {
      entries[at] *= factor;
    }
  }

  /** Returns whether the site holds nothing but the vacua that it passes on. */
  boolean isVacuum() {
    return Exponents.isNone(Exponents.max(rowExponents)) && columns == rows;
  }

  /** Returns the same tensor, with rows and columns exchanged. */
  Site transposed() {
    if (isVacuum()) {
      return this;
    }
    double[] turned = Products.allocate(rows * states * columns);
    for (int s = 0; s < states; s++) {
      for (int j = 0; j < columns; j++) {
        int to = (j * states + s) * rows;
        for (int i = 0, from = s * columns + j; i < rows; i++, from += states * columns) {
          turned[to + i] = entries[from];
        }
      }
    }
    return new Site(columns, states, rows, turned, columnExponents, rowExponents, clear.turned());
  }

  /** Returns the terms of this site alone: rows are pairs of a vacuum on that side and a state. */
  WideMatrix singles(Clear side) {
    int n = rowExponents.length - 1;
    WideMatrix singles = new WideMatrix(n * states, n);
    for (int a = 0; a < n; a++) {
      for (int s = 0; s < states; s++) {
        for (int b = 0; b < n; b++) {
          singles.set(
              (side == Clear.ROWS ? a : b) * states + s,
              side == Clear.ROWS ? b : a,
              entries[(a * states + s) * columns + b],
              rowExponents[a] + columnExponents[b]);
        }
      }
    }
    return singles;
  }

  /** Returns this with other terms of the site alone, given as {@link #singles} gives them. */
  Site withSingles(WideMatrix singles, Clear side, Clear nowClear) {
    int n = rowExponents.length - 1;
    int[] rowUnits = rowExponents.clone();
    int[] columnUnits = columnExponents.clone();
    int top = Exponents.isNone(Exponents.max(columnUnits)) ? 0 : Exponents.max(columnUnits);
    for (int p = 0; p < n * states; p++) {
      for (int c = 0; c < n; c++) {
        int a = side == Clear.ROWS ? p / states : c;
        int b = side == Clear.ROWS ? c : p / states;
        if (singles.mantissa(p, c) != 0) {
          rowUnits[a] = Math.max(rowUnits[a], singles.exponent(p, c) - top);
          columnUnits[b] = Math.max(columnUnits[b], singles.exponent(p, c) - rowUnits[a]);
        }
      }
    }
    double[] changed = entries.clone();
    for (int a = 0; a < n; a++) {
      scale(
          changed,
          a * states * columns,
          1,
          states * columns,
          Exponents.ratio(rowExponents[a], rowUnits[a]));
      scale(
          changed, a, columns, rows * states, Exponents.ratio(columnExponents[a], columnUnits[a]));
    }
    for (int p = 0; p < n * states; p++) {
      for (int c = 0; c < n; c++) {
        int a = side == Clear.ROWS ? p / states : c;
        int b = side == Clear.ROWS ? c : p / states;
        changed[(a * states + p % states) * columns + b] =
            singles.in(p, c, Exponents.sum(rowUnits[a], columnUnits[b]));
      }
    }
    return of(rows, states, columns, changed, rowUnits, columnUnits, nowClear);
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(rows);
    out.writeInt(columns);
    for (int group = 0; group < rowExponents.length; group++) {
      out.writeInt(rowExponents[group]);
      out.writeInt(columnExponents[group]);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * rows * states * columns);
    bytes.asDoubleBuffer().put(entries, 0, rows * states * columns);
    out.write(bytes.array());
    out.writeByte(List.of(Clear.values()).indexOf(clear));
  }

  static Site load(DataInput in, Vacua vacua) throws IOException {
    int rows = in.readInt();
    int columns = in.readInt();
    int[] rowExponents = new int[vacua.count + 1];
    int[] columnExponents = new int[vacua.count + 1];
    for (int group = 0; group <= vacua.count; group++) {
      rowExponents[group] = in.readInt();
      columnExponents[group] = in.readInt();
    }
    int size = rows * vacua.dimension * columns;
    byte[] bytes = new byte[Double.BYTES * size];
    in.readFully(bytes);
    double[] entries = Products.allocate(size);
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(entries, 0, size);
    return new Site(
        rows,
        vacua.dimension,
        columns,
        entries,
        rowExponents,
        columnExponents,
        Clear.values()[in.readByte()]);
  }
}
