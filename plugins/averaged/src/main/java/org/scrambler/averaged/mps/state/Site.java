package org.scrambler.averaged.mps.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.Strides;
import org.scrambler.numerics.linear.WideMatrix;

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
public final class Site {
  /** The side whose covacua do not see the terms of this site alone. */
  public enum Clear {
    ROWS,
    COLUMNS,
    UNKNOWN;

    public Clear turned() {
      return this == UNKNOWN ? this : this == ROWS ? COLUMNS : ROWS;
    }
  }

  public final Clear clear;
  public final int rows;
  public final int states;
  public final int columns;
  public final double[] entries;
  public final int[] rowExponents;
  public final int[] columnExponents;
  private final boolean isVacuum;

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
    isVacuum = Exponents.isNone(Exponents.max(rowExponents)) && columns == rows;
  }

  /** Returns the tensor of a site outside the light cone. */
  static Site vacuum(VacuumChannels vacua) {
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
  public static Site of(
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
      rowExponents[a] =
          Exponents.sum(rowExponents[a], Strides.normalize(entries, a * width, 1, width));
    }
    for (int b = 0; b < n; b++) {
      columnExponents[b] =
          Exponents.sum(columnExponents[b], Strides.normalize(entries, b, columns, rows * states));
    }
    rowExponents[n] = rows > n ? rowExponents[n] : Exponents.NONE;
    columnExponents[n] = columns > n ? columnExponents[n] : Exponents.NONE;
    return new Site(rows, states, columns, entries, rowExponents, columnExponents, clear);
  }

  /** Returns whether the site holds nothing but the vacua that it passes on. */
  public boolean isVacuum() {
    return isVacuum;
  }

  /** Returns the same tensor, with rows and columns exchanged. */
  public Site transposed() {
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
  public WideMatrix oneSiteTerms(Clear side) {
    int n = rowExponents.length - 1;
    WideMatrix oneSiteTerms = new WideMatrix(n * states, n);
    for (int a = 0; a < n; a++) {
      for (int s = 0; s < states; s++) {
        for (int b = 0; b < n; b++) {
          oneSiteTerms.set(
              (side == Clear.ROWS ? a : b) * states + s,
              side == Clear.ROWS ? b : a,
              entries[(a * states + s) * columns + b],
              rowExponents[a] + columnExponents[b]);
        }
      }
    }
    return oneSiteTerms;
  }

  /** Returns this with other terms of the site alone, given as {@link #oneSiteTerms} gives them. */
  public Site withOneSiteTerms(WideMatrix oneSiteTerms, Clear side, Clear nowClear) {
    int n = rowExponents.length - 1;
    int[] rowUnits = rowExponents.clone();
    int[] columnUnits = columnExponents.clone();
    int top = Exponents.isNone(Exponents.max(columnUnits)) ? 0 : Exponents.max(columnUnits);
    for (int p = 0; p < n * states; p++) {
      for (int c = 0; c < n; c++) {
        int a = side == Clear.ROWS ? p / states : c;
        int b = side == Clear.ROWS ? c : p / states;
        if (oneSiteTerms.mantissa(p, c) != 0) {
          rowUnits[a] = Math.max(rowUnits[a], oneSiteTerms.exponent(p, c) - top);
          columnUnits[b] = Math.max(columnUnits[b], oneSiteTerms.exponent(p, c) - rowUnits[a]);
        }
      }
    }
    double[] changed = entries.clone();
    for (int a = 0; a < n; a++) {
      Strides.scale(
          changed,
          a * states * columns,
          1,
          states * columns,
          Exponents.ratio(rowExponents[a], rowUnits[a]));
      Strides.scale(
          changed, a, columns, rows * states, Exponents.ratio(columnExponents[a], columnUnits[a]));
    }
    for (int p = 0; p < n * states; p++) {
      for (int c = 0; c < n; c++) {
        int a = side == Clear.ROWS ? p / states : c;
        int b = side == Clear.ROWS ? c : p / states;
        changed[(a * states + p % states) * columns + b] =
            oneSiteTerms.in(p, c, Exponents.sum(rowUnits[a], columnUnits[b]));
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

  static Site load(DataInput in, VacuumChannels vacua) throws IOException {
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
