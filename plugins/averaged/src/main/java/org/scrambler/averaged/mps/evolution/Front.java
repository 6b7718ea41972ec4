package org.scrambler.averaged.mps.evolution;

import org.scrambler.averaged.mps.state.Site;
import org.scrambler.averaged.mps.state.VacuumChannels;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.Strides;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * Takes the terms of a {@link SitePair} that have a vacuum on one of its sites through the gate and
 * the {@link Separation} of that side at once, by the gate's exact tables. It is work space for one
 * thread.
 */
final class Front {
  private final int n;
  private final int d;
  private final double[] table;
  private double[] terms = {};
  private double[] parts = {};

  Front(VacuumChannels vacua) {
    n = vacua.count;
    d = vacua.dimension;
    table = new double[(n + n * d) * d * n * d];
  }

  /** Adds the terms that start on the second site to the split rows. */
  void addStarts(SitePair pair, Site second, WideMatrix map, GroupUnits units, Separation rows) {
    int columns = pair.columns;
    terms = Products.room(terms, n * d * columns);
    System.arraycopy(second.entries, 0, terms, 0, n * d * columns);
    for (int b = 0; b < n; b++) {
      Strides.scale(
          terms,
          b,
          columns,
          n * d,
          Exponents.ratio(second.columnExponents[b], pair.columnExponents[b]));
    }
    apply(map, second.rowExponents, 0, units, columns);
    for (int i = 0; i < (n + n * d) * d * columns; i++) {
      rows.parts[i] += parts[i];
    }
  }

  /** Adds the terms that end on the first site to the split columns, with their rows split too. */
  void addEnds(
      SitePair pair,
      Site first,
      WideMatrix map,
      GroupUnits units,
      Separation rows,
      Separation columns) {
    int count = pair.rows;
    terms = Products.room(terms, n * d * count);
    for (int i = 0; i < count; i++) {
      double factor =
          i < n
              ? Exponents.ratio(
                  Exponents.sum(first.rowExponents[i], pair.bond), pair.rowExponents[i])
              : 1;
      for (int p = 0; p < n * d; p++) {
        terms[p * count + i] = factor * first.entries[(i * d + p % d) * first.columns + p / d];
      }
    }
    apply(map, first.columnExponents, -pair.bond, units, count);
    int height = n + count * d;
    for (int part = 0; part < n + n * d; part++) {
      for (int s = 0; s < d; s++) {
        int from = (part * d + s) * count;
        for (int a = 0; a < n; a++) {
          for (int row = 0; row < n + n * d; row++) {
            columns.parts[part * height + row] += rows.weight(row, a * d + s) * parts[from + a];
          }
        }
        for (int i = n; i < count; i++) {
          columns.parts[part * height + n + i * d + s] += parts[from + i];
        }
      }
    }
  }

  private void apply(WideMatrix map, int[] exponents, int shift, GroupUnits units, int width) {
    for (int row = 0; row < map.rows; row++) {
      int part = row / d;
      int unit = units.exponents()[part < n ? part : (part - n) / d];
      for (int p = 0; p < n * d; p++) {
        int size = Exponents.sum(map.exponent(row, p), Exponents.sum(exponents[p / d], shift));
        table[row * n * d + p] = map.mantissa(row, p) * Exponents.ratio(size, unit);
      }
    }
    parts = Products.room(parts, map.rows * width);
    Products.multiply(map.rows, n * d, width, table, 0, n * d, 1, terms, 0, parts, 0);
  }
}
