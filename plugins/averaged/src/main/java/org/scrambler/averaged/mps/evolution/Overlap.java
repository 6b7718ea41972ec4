package org.scrambler.averaged.mps.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.mps.state.Coordinates;
import org.scrambler.averaged.mps.state.Mps;
import org.scrambler.averaged.mps.state.OneSiteTerms;
import org.scrambler.averaged.mps.state.Site;
import org.scrambler.averaged.mps.state.SiteView;
import org.scrambler.averaged.mps.state.VacuumChannels;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.Strides;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * Contracts a bra with a ket, their stationary parts aside.
 *
 * <p>Both are sums of terms that first leave the vacua at one site and last at another, and terms
 * meet only if both of those sites agree. So no vacuum is ever paired with an excitation, which
 * would be zero but for a rounding error far above the result.
 */
public final class Overlap {
  /** Terms that exceed their sum by no more than this many bits leave it ten digits. */
  private static final int HARMLESS_BITS = 20;

  /** A million terms this many bits below the sum's size are less than its rounding. */
  private static final int NEGLIGIBLE_BITS = 80;

  private final VacuumChannels braVacua;
  private final VacuumChannels ketVacua;
  private final int n;
  private final int d;
  private final double[] pairing;

  /** The overlaps of the two chains' vacua on m sites, and the same with one more open site. */
  private final List<WideMatrix> grams = new ArrayList<>();

  private final List<WideMatrix> pairGrams = new ArrayList<>();

  /**
   * An overlap.
   *
   * @param value the sum of the terms
   * @param size the sum of their absolute values, which sets the rounding error
   */
  public record Sum(Scaled value, Scaled size) {}

  Overlap(Coordinates bra, Coordinates ket) {
    braVacua = bra.vacua;
    ketVacua = ket.vacua;
    n = ketVacua.count;
    d = ketVacua.dimension;
    DMatrixRMaj site = bra.pairingWith(ket);
    pairing = site.data;
    WideMatrix gram = braVacua.start().times(ketVacua.start().transposed());
    for (int m = 1; m <= ket.sites; m++) {
      grams.add(gram);
      pairGrams.add(gram.tensor(WideMatrix.of(site)));
      gram =
          braVacua
              .on(m)
              .extension()
              .transposed()
              .times(pairGrams.get(m - 1))
              .times(ketVacua.on(m).extension());
    }
  }

  Sum of(Mps bra, Mps ket) {
    // The bra's tensors serve either way round, but a ket's that faces the other way is copied.
    boolean fromLeft = ket.leaning() >= 0;
    Sum first = from(fromLeft, bra, ket);
    if (first.size().log2() <= first.value().log2() + HARMLESS_BITS) {
      return first;
    }
    // In a trough the terms can be 10⁵ times as large from one end as from the other.
    Sum second = from(!fromLeft, bra, ket);
    return second.size().log2() < first.size().log2() ? second : first;
  }

  /** Returns about the overlap of the two chains' largest one-site terms, were they on one site. */
  Scaled peak(Mps bra, Mps ket) {
    int exponent = Exponents.sum(bra.oneSiteExponent(), ket.oneSiteExponent());
    return Exponents.isNone(exponent)
        ? Scaled.ZERO
        : new Scaled(Strides.largest(pairing, 0, 1, d * d), exponent);
  }

  private Sum from(boolean fromLeft, Mps bra, Mps ket) {
    int length = grams.size();
    Contraction contraction = new Contraction();
    SingleSites braSingles = new SingleSites(braVacua);
    SingleSites ketSingles = new SingleSites(ketVacua);
    int extent = Math.max(bra.extent(fromLeft), ket.extent(fromLeft));
    int empty = length - 1 - Math.max(bra.extent(!fromLeft), ket.extent(!fromLeft));
    for (int m = Math.max(0, empty);
        m < length && (m <= extent || !contraction.hasSettled());
        m++) {
      contraction.latest = Exponents.NONE;
      int site = fromLeft ? m : length - 1 - m;
      SiteView braSite = bra.site(site, fromLeft);
      SiteView ketSite = ket.site(site, fromLeft);
      braSingles.enter(braSite, bra.wallsBefore(site, fromLeft), m, length - 1 - m);
      ketSingles.enter(ketSite, ket.wallsBefore(site, fromLeft), m, length - 1 - m);
      contraction.pair(braSingles.behind, ketSingles.behind.plus(ketSingles.aheadRewritten), m);
      contraction.pair(braSingles.aheadRewritten, ketSingles.behind, m);
      contraction.pair(braSingles.ahead, ketSingles.ahead, m);
      contraction.absorb(braSite, ketSite, m, length - 1 - m);
    }
    return new Sum(contraction.total(0), contraction.total(1));
  }

  /**
   * The terms of one chain that leave the vacua at a single site. Two such terms that are clear on
   * the same side meet only on the same site; rewriting them would make that a cancellation.
   */
  private static final class SingleSites {
    private final VacuumChannels vacua;
    private WideMatrix walls;
    private WideMatrix rewrittenWalls;

    /** The terms that are clear behind, those that are clear ahead, and those made clear behind. */
    WideMatrix behind;

    WideMatrix ahead;
    WideMatrix aheadRewritten;

    SingleSites(VacuumChannels vacua) {
      this.vacua = vacua;
      walls = vacua.noWalls;
      rewrittenWalls = walls;
      behind = vacua.noTerms;
      ahead = behind;
      aheadRewritten = behind;
    }

    void enter(SiteView site, WideMatrix wallsBefore, int before, int after) {
      WideMatrix own = site.isVacuum() ? vacua.noTerms : site.oneSiteTerms();
      WideMatrix loose = OneSiteTerms.onSite(vacua, walls.plus(wallsBefore), after);
      OneSiteTerms split =
          OneSiteTerms.of(
              vacua, site.clear() == Site.Clear.UNKNOWN ? loose.plus(own) : loose, before, after);
      walls = split.walls();
      behind = site.clear() == Site.Clear.ROWS ? split.clear().plus(own) : split.clear();
      ahead = site.clear() == Site.Clear.COLUMNS ? own : vacua.noTerms;
      if (ahead == vacua.noTerms && rewrittenWalls == vacua.noWalls) {
        aheadRewritten = ahead;
        return;
      }
      OneSiteTerms rewritten =
          OneSiteTerms.of(
              vacua, OneSiteTerms.onSite(vacua, rewrittenWalls, after).plus(ahead), before, after);
      rewrittenWalls = rewritten.walls();
      aheadRewritten = rewritten.clear();
    }
  }

  private final class Contraction {
    private final WideMatrix total = new WideMatrix(1, 2);

    /** The overlaps of the channels so far, bra by ket; only the connected block is kept up. */
    private double[] environment = {};

    private int exponent = Exponents.NONE;

    /** The exponent of the largest term of the latest site. */
    private int latest = Exponents.NONE;

    private double[] half = {};
    private double[] regrouped = {};
    private double[] paired = {};

    /** Adds the overlap of terms of one site, which has that many sites behind it. */
    void pair(WideMatrix bra, WideMatrix ket, int behind) {
      if (!bra.isZero() && !ket.isZero()) {
        WideMatrix ends = bra.transposed().times(pairGrams.get(behind).times(ket));
        WideMatrix closing = grams.get(grams.size() - 1 - behind);
        for (int c = 0; c < n; c++) {
          for (int b = 0; b < n; b++) {
            addTerm(ends.mantissa(c, b), ends.exponent(c, b), closing, c, b);
          }
        }
      }
    }

    void absorb(SiteView bra, SiteView ket, int behind, int ahead) {
      WideMatrix closing = grams.get(ahead);
      if (bra.isVacuum() || ket.isVacuum()) {
        environment = Products.room(environment, bra.columns() * ket.columns());
        exponent = Exponents.NONE;
        return;
      }
      int unit = fillEnvironment(bra, ket, grams.get(behind));
      transfer(bra, ket);
      for (int c = 0; c < n; c++) {
        for (int b = 0; b < n; b++) {
          int ending = Exponents.sum(bra.columnExponent(c), ket.columnExponent(b));
          addTerm(environment[c * ket.columns() + b], Exponents.sum(unit, ending), closing, c, b);
        }
      }
      exponent = Exponents.sum(unit, Exponents.sum(bra.columnExponent(n), ket.columnExponent(n)));
    }

    /** Brings the vacua's overlaps and the connected ones to one unit, which it returns. */
    private int fillEnvironment(SiteView bra, SiteView ket, WideMatrix gram) {
      int connected =
          Exponents.sum(exponent, Exponents.sum(bra.rowExponent(n), ket.rowExponent(n)));
      int connectedSize = Exponents.sum(connected, Exponents.of(keepConnectedBlock(bra, ket)));
      WideMatrix weights = vacuumWeights(bra, ket, gram);
      int unit = connectedSize;
      for (int i = 0; i < n * n; i++) {
        unit = Math.max(unit, weights.exponent(i / n, i % n));
      }
      double factor = Exponents.isNone(connectedSize) ? 0 : Exponents.ratio(connected, unit);
      Strides.scale(environment, 0, 1, bra.rows() * ket.rows(), factor);
      for (int c = 0; c < n; c++) {
        for (int a = 0; a < n; a++) {
          environment[c * ket.rows() + a] = weights.in(c, a, unit);
        }
      }
      return unit;
    }

    /** Clears the environment's vacuum rows and columns, and returns the largest entry left. */
    private double keepConnectedBlock(SiteView bra, SiteView ket) {
      environment = Products.room(environment, bra.rows() * ket.rows());
      Arrays.fill(environment, 0, n * ket.rows(), 0);
      double largest = 0;
      for (int i = n; i < bra.rows(); i++) {
        Arrays.fill(environment, i * ket.rows(), i * ket.rows() + n, 0);
        largest = Math.max(largest, Strides.largest(environment, i * ket.rows(), 1, ket.rows()));
      }
      return largest;
    }

    /** Returns the vacua's overlaps so far, times the exponents of the two sites' vacuum rows. */
    private WideMatrix vacuumWeights(SiteView bra, SiteView ket, WideMatrix gram) {
      WideMatrix weights = new WideMatrix(n, n);
      for (int c = 0; c < n; c++) {
        for (int a = 0; a < n; a++) {
          int size = gram.exponent(c, a) + bra.rowExponent(c) + ket.rowExponent(a);
          weights.set(c, a, gram.mantissa(c, a), size);
        }
      }
      return weights;
    }

    /** E(j, l) ← Σ bra(i, s, j) pairing(s, t) E(i, k) ket(k, t, l). */
    private void transfer(SiteView bra, SiteView ket) {
      takeKet(bra.rows(), ket);
      pairStates(bra, ket.columns());
      takeBra(bra, ket.columns());
    }

    private void takeKet(int braRows, SiteView ket) {
      int width = d * ket.columns();
      half = Products.room(half, braRows * width);
      Products.multiply(
          braRows, ket.rows(), width, environment, 0, ket.rows(), 1, ket.entries(), 0, half, 0);
      for (int p = 0; p < n * d; p++) {
        // Terms of this site alone have been counted.
        Arrays.fill(half, p * ket.columns(), p * ket.columns() + n, 0);
      }
    }

    /** Leaves the rows (bra's row, state) in the order in which the bra stores them. */
    private void pairStates(SiteView bra, int ketColumns) {
      int width = d * ketColumns;
      int rows = bra.rows();
      paired = Products.room(paired, rows * width);
      if (bra.turned()) {
        regrouped = Products.room(regrouped, rows * width);
        for (int i = 0; i < rows; i++) {
          for (int t = 0; t < d; t++) {
            System.arraycopy(
                half, (i * d + t) * ketColumns, regrouped, (t * rows + i) * ketColumns, ketColumns);
          }
        }
        Products.multiply(d, d, rows * ketColumns, pairing, 0, d, 1, regrouped, 0, paired, 0);
        return;
      }
      for (int i = 0; i < rows; i++) {
        Products.multiply(d, d, ketColumns, pairing, 0, d, 1, half, i * width, paired, i * width);
      }
    }

    private void takeBra(SiteView bra, int ketColumns) {
      int rows = bra.columns();
      environment = Products.room(environment, rows * ketColumns);
      int inner = bra.rows() * d;
      int rowStep = bra.turned() ? inner : 1;
      int innerStep = bra.turned() ? 1 : rows;
      double[] entries = bra.stored().entries;
      Products.multiply(
          rows, inner, ketColumns, entries, 0, rowStep, innerStep, paired, 0, environment, 0);
    }

    /** Beyond both chains only walls go on, and their terms never grow from site to site. */
    boolean hasSettled() {
      return latest < total.exponent(0, 1) - NEGLIGIBLE_BITS;
    }

    /** Returns the sum of the terms (0), or that of their absolute values (1). */
    Scaled total(int which) {
      return new Scaled(total.mantissa(0, which), total.exponent(0, which));
    }

    private void addTerm(double mantissa, int unit, WideMatrix closing, int c, int b) {
      double term = mantissa * closing.mantissa(c, b);
      int termUnit = Exponents.sum(unit, closing.exponent(c, b));
      latest = term == 0 ? latest : Math.max(latest, termUnit);
      total.add(0, 0, term, termUnit);
      total.add(0, 1, Math.abs(term), termUnit);
    }
  }
}
