package org.scrambler.averaged.mps;

import org.jspecify.annotations.Nullable;
import org.scrambler.numerics.linear.PivotedQr;
import org.scrambler.numerics.linear.Products;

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

  private final Vacua vacua;
  private final int n;
  private final int d;
  private final int span;
  private final Truncation truncation;
  private final Pair pair;
  private final @Nullable Front front;
  private final Separation rowSplit;
  private final Separation columnSplit;
  private final PivotedQr qr = new PivotedQr();
  private double[] thin = {};

  /** The two sites at a bond, after the centre has crossed it. */
  record Crossed(Site behind, Site centre) {}

  /** The same after a gate, with the walls on that bond; their rows lie behind. */
  record Updated(Crossed sites, WideMatrix walls) {}

  Sweeper(Frame frame, Truncation truncation) {
    vacua = frame.vacua;
    front = frame.exactFronts ? new Front(vacua) : null;
    this.truncation = truncation;
    n = vacua.count;
    d = vacua.dimension;
    span = frame.span;
    pair = new Pair(vacua);
    rowSplit = new Separation(vacua, span);
    columnSplit = new Separation(vacua, span);
  }

  /** Crosses a bond on which nothing acts. */
  Crossed shift(Site centre, Site next) {
    int bond = centre.columns - n;
    if (bond == 0) {
      return new Crossed(centre.transposed(), next);
    }
    int rows = centre.rows;
    Placement placement = Placement.of(centre.rowExponents, span);
    int block = d * centre.columns;
    thin = Products.room(thin, n * block);
    System.arraycopy(centre.entries, 0, thin, 0, n * block);
    for (int a = 0; a < n; a++) {
      Site.scale(
          thin,
          a * block,
          1,
          block,
          Exponents.ratio(centre.rowExponents[a], placement.exponents()[a]));
    }
    qr.reshape(d * rows, bond);
    for (int i = 0; i < rows; i++) {
      for (int s = 0; s < d; s++) {
        qr.setRow(s * rows + i, i < n ? thin : centre.entries, (i * d + s) * centre.columns + n);
      }
    }
    int rank = truncation.factor(qr, 0);
    double[] behind = withOrthonormalRows(rank, rows);
    for (int i = 0; i < rows; i++) {
      double[] source = i < n ? thin : centre.entries;
      for (int s = 0; s < d; s++) {
        for (int b = 0; b < n; b++) {
          behind[(b * d + s) * rows + i] = source[(i * d + s) * centre.columns + b];
        }
      }
    }
    int width = d * next.columns;
    double[] ahead = Products.allocate((n + rank) * width);
    System.arraycopy(next.entries, 0, ahead, 0, n * width);
    int size = normalizeRemainingFactor(rank * bond);
    Products.multiply(
        rank, bond, width, qr.r(), 0, bond, 1, next.entries, n * width, ahead, n * width);
    int[] exponents = next.rowExponents.clone();
    exponents[n] += placement.unit() + centre.columnExponents[n] + size;
    truncation.count(rank, d * rows, bond, 2.0 * rank * bond * width);
    return new Crossed(
        leftBehind(behind, rank, rows, placement, centre.columnExponents, centre.clear.turned()),
        Site.of(
            n + rank, d, next.columns, ahead, exponents, next.columnExponents.clone(), next.clear));
  }

  /**
   * Applies a gate, whose first factor is the centre, and crosses its bond, which has no walls. For
   * exact fronts, both sites must be clear on the side that faces the other.
   *
   * @param sitesBehind the number of sites up to that bond
   * @param sitesAhead the number after it
   */
  Updated update(
      Site centre, Site next, Gate gate, Gate mirrored, int sitesBehind, int sitesAhead) {
    pair.join(centre, next, gate.entries, sitesBehind, sitesAhead, front == null);
    int rows = pair.rows;
    int columns = pair.columns;
    int width = d * columns;
    int height = n + rows * d;
    Placement rowUnits =
        rowSplit.split(vacua.on(sitesBehind), pair.entries, width, pair.rowExponents);
    if (front != null) {
      front.addStarts(pair, next, gate.onFront(sitesBehind), rowUnits, rowSplit);
    }
    // From here on the matrix has n more rows in front: the shares of the longer vacua.
    thin = Products.room(thin, n * d * height);
    exchangeVacuumColumns(thin, 0, true);
    Placement columnUnits =
        columnSplit.split(vacua.on(sitesAhead), thin, height, pair.columnExponents);
    if (front != null) {
      front.addEnds(pair, centre, mirrored.onFront(sitesAhead), columnUnits, rowSplit, columnSplit);
    }
    exchangeVacuumColumns(columnSplit.parts, n * height, false);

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
            Site.largest(rowSplit.parts, 0, 1, n * width),
            Site.largest(columnSplit.parts, 0, 1, n * height));
    int rank = truncation.factor(qr, ROUNDING * d * removed);
    truncation.count(
        rank, d * rows, width, 2.0 * rows * d * width * (centre.columns + d * d + 2 * n));

    double[] behind = withOrthonormalRows(rank, rows);
    for (int b = 0; b < n; b++) {
      for (int s = 0; s < d; s++) {
        for (int i = 0; i < rows; i++) {
          behind[(b * d + s) * rows + i] = columnSplit.parts[b * height + n + i * d + s];
        }
      }
    }
    double[] ahead = Products.allocate((n + rank) * width);
    System.arraycopy(rowSplit.parts, 0, ahead, 0, n * width);
    int[] exponents = rowUnits.shifted(0);
    exponents[n] = rowUnits.unit() + normalizeRemainingFactor(rank * width);
    System.arraycopy(qr.r(), 0, ahead, n * width, rank * width);
    WideMatrix walls = new WideMatrix(n, n);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        walls.set(
            a, b, columnSplit.parts[b * height + a], exponents[a] + columnUnits.exponents()[b]);
      }
    }
    vacua.dropStationary(walls, sitesBehind, sitesAhead);
    Site.Clear clear = front == null ? Site.Clear.UNKNOWN : Site.Clear.COLUMNS;
    return new Updated(
        new Crossed(
            leftBehind(behind, rank, rows, rowUnits, columnUnits.exponents(), clear),
            Site.of(n + rank, d, columns, ahead, exponents, columnUnits.shifted(0), clear)),
        walls);
  }

  /** Copies the vacuum columns of the pair out as rows, or back from them. */
  private void exchangeVacuumColumns(double[] asRows, int start, boolean out) {
    int width = d * pair.columns;
    int height = n + pair.rows * d;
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
    Site.scale(qr.r(), 0, 1, entries, Exponents.power(-size));
    return size;
  }

  private Site leftBehind(
      double[] entries, int rank, int columns, Placement outer, int[] ending, Site.Clear clear) {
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
