package org.scrambler.averaged.mps.evolution;

import org.jspecify.annotations.Nullable;
import org.scrambler.averaged.mps.state.Coordinates;
import org.scrambler.averaged.mps.state.PairGate;
import org.scrambler.averaged.mps.state.Site;
import org.scrambler.averaged.mps.state.VacuumChannels;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.PivotedQr;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.Strides;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * Moves the centre of a chain across one bond, with or without a gate, and truncates the connected
 * block of that bond relative to its own size. It is work space for one thread.
 *
 * <p>The centre's rows face backwards, and every other site's rows face the centre. The connected
 * states on each side of the centre are orthonormal, and orthogonal to the vacua.
 */
final class Sweeper {
  /** The relative size of what a sum of rounded terms leaves when it should vanish. */
  private static final double ROUNDING = 4e-16;

  private final VacuumChannels vacua;
  private final int n;
  private final int d;
  private final int liftDepth;
  private final Truncation truncation;
  private final SitePair pair;
  private final @Nullable Front front;
  private final Separation rowSplit;
  private final Separation columnSplit;
  private final PivotedQr qr = new PivotedQr();
  private double[] thin = {};

  /** The two sites at a bond, after the centre has crossed it. */
  record Crossed(Site behind, Site centre) {}

  /** The same after a gate, with the walls on that bond; their rows lie behind. */
  record Updated(Crossed sites, WideMatrix walls) {}

  Sweeper(Coordinates coordinates, Truncation truncation) {
    vacua = coordinates.vacua;
    front = coordinates.exactFronts ? new Front(vacua) : null;
    this.truncation = truncation;
    n = vacua.count;
    d = vacua.dimension;
    liftDepth = coordinates.liftDepth;
    pair = new SitePair(vacua);
    rowSplit = new Separation(vacua, liftDepth);
    columnSplit = new Separation(vacua, liftDepth);
  }

  /** Crosses a bond on which nothing acts: centre · next = behind · new centre. */
  Crossed shift(Site centre, Site next) {
    int bond = centre.columns - n;
    if (bond == 0) {
      return new Crossed(centre.transposed(), next);
    }
    int rows = centre.rows;
    GroupUnits units = GroupUnits.of(centre.rowExponents, liftDepth);
    liftVacuumRows(centre, units);
    loadConnectedColumns(centre);
    int rank = truncation.factor(qr, 0);
    truncation.count(rank, d * rows, bond, 2.0 * rank * bond * d * next.columns);
    double[] behind = withOrthonormalRows(rank, rows);
    copyEndings(centre, behind);
    return new Crossed(
        leftBehind(behind, rank, rows, units, centre.columnExponents, centre.clear.turned()),
        absorbRemainingFactor(next, rank, units.unit() + centre.columnExponents[n]));
  }

  /** Copies a site's vacuum rows to the work space, in the units in which they are cut. */
  private void liftVacuumRows(Site site, GroupUnits units) {
    int block = d * site.columns;
    thin = Products.room(thin, n * block);
    System.arraycopy(site.entries, 0, thin, 0, n * block);
    for (int a = 0; a < n; a++) {
      Strides.scale(
          thin, a * block, 1, block, Exponents.ratio(site.rowExponents[a], units.exponents()[a]));
    }
  }

  /** Sets the matrix to be factored: rows (state, row of the site) by its connected columns. */
  private void loadConnectedColumns(Site site) {
    qr.reshape(d * site.rows, site.columns - n);
    for (int i = 0; i < site.rows; i++) {
      for (int s = 0; s < d; s++) {
        qr.setRow(s * site.rows + i, i < n ? thin : site.entries, (i * d + s) * site.columns + n);
      }
    }
  }

  /** Copies the terms that end on a site, its vacuum columns, to the rows of the turned site. */
  private void copyEndings(Site site, double[] turned) {
    for (int i = 0; i < site.rows; i++) {
      double[] source = i < n ? thin : site.entries;
      for (int s = 0; s < d; s++) {
        for (int b = 0; b < n; b++) {
          turned[(b * d + s) * site.rows + i] = source[(i * d + s) * site.columns + b];
        }
      }
    }
  }

  /** Returns the site with R · 2^unit multiplied into its connected rows. */
  private Site absorbRemainingFactor(Site next, int rank, int unit) {
    int bond = next.rows - n;
    int width = d * next.columns;
    double[] ahead = Products.allocate((n + rank) * width);
    System.arraycopy(next.entries, 0, ahead, 0, n * width);
    int[] exponents = next.rowExponents.clone();
    exponents[n] += unit + normalizeRemainingFactor(rank * bond);
    Products.multiply(
        rank, bond, width, qr.r(), 0, bond, 1, next.entries, n * width, ahead, n * width);
    return Site.of(
        n + rank, d, next.columns, ahead, exponents, next.columnExponents.clone(), next.clear);
  }

  /**
   * Applies a gate, whose first factor is the centre, and crosses its bond, which has no walls:
   * gate · (centre ⊗ next) = behind · new centre + walls, but for what is cut. For exact fronts,
   * both sites must be clear on the side that faces the other.
   *
   * @param sitesBehind the number of sites up to that bond
   * @param sitesAhead the number after it
   */
  Updated update(
      Site centre, Site next, PairGate gate, PairGate mirrored, int sitesBehind, int sitesAhead) {
    pair.join(centre, next, gate.entries, sitesBehind, sitesAhead, front == null);
    GroupUnits rowUnits = separateRows(next, gate, sitesBehind);
    GroupUnits columnUnits = separateColumns(centre, mirrored, sitesAhead);
    int rank = factorConnectedBlock(centre.columns);
    Site.Clear clear = front == null ? Site.Clear.UNKNOWN : Site.Clear.COLUMNS;
    WideMatrix walls = walls(rowUnits, columnUnits);
    vacua.dropStationary(walls, sitesBehind, sitesAhead);
    return new Updated(
        new Crossed(
            leftBehind(
                orthonormalSite(rank), rank, pair.rows, rowUnits, columnUnits.exponents(), clear),
            newCentre(rank, rowUnits, columnUnits, clear)),
        walls);
  }

  /** Splits the pair's vacuum rows, which puts n more rows in front: the longer vacua's shares. */
  private GroupUnits separateRows(Site next, PairGate gate, int sitesBehind) {
    GroupUnits units =
        rowSplit.split(vacua.on(sitesBehind), pair.entries, pairWidth(), pair.rowExponents);
    if (front != null) {
      front.addStarts(pair, next, gate.onFront(sitesBehind), units, rowSplit);
    }
    return units;
  }

  /** Splits the vacuum columns likewise, and puts their rest back into the pair. */
  private GroupUnits separateColumns(Site centre, PairGate mirrored, int sitesAhead) {
    int height = splitHeight();
    thin = Products.room(thin, n * d * height);
    exchangeVacuumColumns(thin, 0, true);
    GroupUnits units = columnSplit.split(vacua.on(sitesAhead), thin, height, pair.columnExponents);
    if (front != null) {
      front.addEnds(pair, centre, mirrored.onFront(sitesAhead), units, rowSplit, columnSplit);
    }
    exchangeVacuumColumns(columnSplit.parts, n * height, false);
    return units;
  }

  /** Factors what no vacuum of either side holds, and returns its rank. */
  private int factorConnectedBlock(int oldBond) {
    int rows = pair.rows;
    int width = pairWidth();
    qr.reshape(d * rows, width);
    for (int i = 0; i < rows; i++) {
      for (int s = 0; s < d; s++) {
        qr.setRow(
            s * rows + i,
            i < n ? rowSplit.parts : pair.entries,
            ((i < n ? n : 0) + i * d + s) * width);
      }
    }
    double removed =
        Math.max(
            Strides.largest(rowSplit.parts, 0, 1, n * width),
            Strides.largest(columnSplit.parts, 0, 1, n * splitHeight()));
    int rank = truncation.factor(qr, ROUNDING * d * removed);
    truncation.count(rank, d * rows, width, 2.0 * rows * d * width * (oldBond + d * d + 2 * n));
    return rank;
  }

  /** Returns the entries of the site behind, turned: the terms that end on it, and then Q. */
  private double[] orthonormalSite(int rank) {
    int rows = pair.rows;
    int height = splitHeight();
    double[] behind = withOrthonormalRows(rank, rows);
    for (int b = 0; b < n; b++) {
      for (int s = 0; s < d; s++) {
        for (int i = 0; i < rows; i++) {
          behind[(b * d + s) * rows + i] = columnSplit.parts[b * height + n + i * d + s];
        }
      }
    }
    return behind;
  }

  /** Returns the site ahead: the terms that start on it, and then R. */
  private Site newCentre(int rank, GroupUnits rowUnits, GroupUnits columnUnits, Site.Clear clear) {
    int width = pairWidth();
    double[] ahead = Products.allocate((n + rank) * width);
    System.arraycopy(rowSplit.parts, 0, ahead, 0, n * width);
    int[] exponents = rowUnits.shifted(0);
    exponents[n] = rowUnits.unit() + normalizeRemainingFactor(rank * width);
    System.arraycopy(qr.r(), 0, ahead, n * width, rank * width);
    return Site.of(n + rank, d, pair.columns, ahead, exponents, columnUnits.shifted(0), clear);
  }

  /** Returns the terms that have a vacuum on both sides of the bond. */
  private WideMatrix walls(GroupUnits rowUnits, GroupUnits columnUnits) {
    int height = splitHeight();
    WideMatrix walls = new WideMatrix(n, n);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        walls.set(
            a,
            b,
            columnSplit.parts[b * height + a],
            rowUnits.exponents()[a] + columnUnits.exponents()[b]);
      }
    }
    return walls;
  }

  /** Returns the number of the pair's columns, (second state, channel). */
  private int pairWidth() {
    return d * pair.columns;
  }

  /** Returns the number of its rows, (channel, first state), with the n shares in front. */
  private int splitHeight() {
    return n + pair.rows * d;
  }

  /** Copies the vacuum columns of the pair out as rows, or back from them. */
  private void exchangeVacuumColumns(double[] asRows, int start, boolean out) {
    int width = pairWidth();
    int height = splitHeight();
    for (int p = 0; p < n * d; p++) {
      int column = p % d * pair.columns + p / d;
      for (int i = 0; i < height; i++) {
        double[] matrix = i < n + n * d ? rowSplit.parts : pair.entries;
        int at = (i < n + n * d ? i : i - n) * width + column;
        if (out) {
          asRows[start + p * height + i] = matrix[at];
        } else {
          matrix[at] = asRows[start + p * height + i];
        }
      }
    }
  }

  private double[] withOrthonormalRows(int rank, int columns) {
    double[] entries = Products.allocate((n + rank) * d * columns);
    System.arraycopy(qr.q(), 0, entries, n * d * columns, rank * d * columns);
    return entries;
  }

  private int normalizeRemainingFactor(int entries) {
    int size = entries == 0 ? 0 : Math.getExponent(qr.norm());
    if (Math.abs(size) <= 2) {
      return 0;
    }
    Strides.scale(qr.r(), 0, 1, entries, Exponents.power(-size));
    return size;
  }

  private Site leftBehind(
      double[] entries, int rank, int columns, GroupUnits outer, int[] ending, Site.Clear clear) {
    int[] inner = new int[n + 1];
    for (int b = 0; b < n; b++) {
      inner[b] = Exponents.sum(ending[b], outer.unit());
    }
    return Site.of(
        n + rank,
        d,
        columns,
        entries,
        inner,
        outer.shifted(Exponents.isNone(outer.unit()) ? 0 : -outer.unit()),
        clear);
  }
}
