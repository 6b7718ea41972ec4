package org.scrambler.averaged.mps.evolution;

import org.scrambler.averaged.mps.state.Site;
import org.scrambler.averaged.mps.state.VacuumChannels;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.Strides;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * The tensor of two neighbouring sites while a gate acts on them: a matrix whose rows are (channel,
 * first state) and whose columns are (second state, channel). It is work space for one thread.
 */
final class SitePair {
  private final VacuumChannels vacua;
  private final int n;
  private final int d;
  private double[] joined = {};

  double[] entries = {};
  int rows;
  int columns;
  int[] rowExponents = {};
  int[] columnExponents = {};

  /** The exponent that has moved from the bond between the two sites to the rows. */
  int bond;

  SitePair(VacuumChannels vacua) {
    this.vacua = vacua;
    n = vacua.count;
    d = vacua.dimension;
  }

  /**
   * Contracts two sites and applies a gate.
   *
   * @param behind the number of sites up to the bond between the two
   * @param ahead the number of sites after it
   * @param fronts whether to take in the terms that have a vacuum on one of the sites
   */
  void join(Site first, Site second, double[] gate, int behind, int ahead, boolean fronts) {
    rows = first.rows;
    columns = second.columns;
    int width = d * columns;
    joined = Products.room(joined, rows * d * width);
    entries = Products.room(entries, rows * d * width);
    Products.multiply(
        rows * d,
        first.columns - n,
        width,
        first.entries,
        n,
        first.columns,
        1,
        second.entries,
        n * width,
        joined,
        0);
    WideMatrix left = vacua.on(behind).extension();
    WideMatrix right = vacua.on(ahead).extension();
    bond = bondExponent(first, second);
    rowExponents = cover(first.rowExponents, bond, left, second.rowExponents, 0);
    columnExponents = cover(second.columnExponents, 0, right, first.columnExponents, -bond);
    for (int a = 0; a < n; a++) {
      Strides.scale(
          joined,
          a * d * width,
          1,
          d * width,
          Exponents.ratio(Exponents.sum(first.rowExponents[a], bond), rowExponents[a]));
    }
    if (fronts) {
      startOnSecond(second, left);
    }
    for (int b = 0; b < n; b++) {
      Strides.scale(
          joined,
          b,
          columns,
          rows * d * d,
          Exponents.ratio(second.columnExponents[b], columnExponents[b]));
    }
    if (fronts) {
      endOnFirst(first, right);
    }
    for (int i = 0; i < rows; i++) {
      Products.multiply(
          d * d, d * d, columns, gate, 0, d * d, 1, joined, i * d * width, entries, i * d * width);
    }
  }

  /** With no connected channel between the sites, any exponent is right; this one balances them. */
  private int bondExponent(Site first, Site second) {
    if (first.columns > n) {
      return first.columnExponents[n] + second.rowExponents[n];
    }
    return first.isVacuum() || second.isVacuum()
        ? 0
        : Exponents.max(second.rowExponents) - Exponents.max(first.rowExponents);
  }

  /** Returns one side's exponents: those of its own site, or of the other if they are larger. */
  private int[] cover(int[] own, int ownShift, WideMatrix extension, int[] other, int otherShift) {
    int[] exponents = new int[n + 1];
    for (int group = 0; group <= n; group++) {
      exponents[group] = Exponents.sum(own[group], ownShift);
    }
    for (int pair = 0; pair < n * d; pair++) {
      for (int c = 0; c < n; c++) {
        int passed = Exponents.sum(extension.exponent(pair, c), other[c]);
        exponents[pair / d] = Math.max(exponents[pair / d], Exponents.sum(passed, otherShift));
      }
    }
    return exponents;
  }

  /** Adds the terms in which the first site is still in a vacuum. */
  private void startOnSecond(Site second, WideMatrix extension) {
    int width = d * columns;
    for (int pair = 0; pair < n * d; pair++) {
      for (int c = 0; c < n; c++) {
        double factor =
            extension.mantissa(pair, c)
                * Exponents.ratio(
                    Exponents.sum(extension.exponent(pair, c), second.rowExponents[c]),
                    rowExponents[pair / d]);
        for (int j = 0; factor != 0 && j < width; j++) {
          joined[pair * width + j] += factor * second.entries[c * width + j];
        }
      }
    }
  }

  /** Adds the terms in which the second site is already in a vacuum. */
  private void endOnFirst(Site first, WideMatrix extension) {
    int width = d * columns;
    for (int pair = 0; pair < n * d; pair++) {
      int column = pair % d * columns + pair / d;
      for (int c = 0; c < n; c++) {
        int passed = Exponents.sum(extension.exponent(pair, c), first.columnExponents[c]);
        double factor =
            extension.mantissa(pair, c)
                * Exponents.ratio(Exponents.sum(passed, -bond), columnExponents[pair / d]);
        for (int i = 0; factor != 0 && i < n * d; i++) {
          joined[i * width + column] +=
              factor
                  * first.entries[i * first.columns + c]
                  * Exponents.ratio(
                      Exponents.sum(first.rowExponents[i / d], bond), rowExponents[i / d]);
        }
        for (int i = n * d; factor != 0 && i < rows * d; i++) {
          joined[i * width + column] += factor * first.entries[i * first.columns + c];
        }
      }
    }
  }
}
