package org.scrambler.averaged.mps.state;

import org.scrambler.numerics.linear.WideMatrix;

/**
 * Rewrites the terms that leave the vacua at a single site so that the covacua on one side do not
 * see them. What those do see is a domain wall on the site's other bond.
 *
 * @param clear the terms that are not seen; rows are pairs of a vacuum on that side and a state
 * @param walls the others; rows are the vacua on that side
 */
public record OneSiteTerms(WideMatrix clear, WideMatrix walls) {
  /**
   * Splits terms.
   *
   * @param behind the number of sites on that side, this one aside
   * @param ahead the number on the other
   */
  public static OneSiteTerms of(VacuumChannels vacua, WideMatrix terms, int behind, int ahead) {
    if (terms.isZero()) {
      return new OneSiteTerms(terms, vacua.noWalls);
    }
    WideMatrix walls = vacua.on(behind + 1).shares().times(terms);
    vacua.dropStationary(walls, behind + 1, ahead);
    return new OneSiteTerms(
        vacua.on(behind + 1).rest().times(terms), ahead == 0 ? vacua.noWalls : walls);
  }

  /** Returns walls as terms of the site after their bond, which has that many more after it. */
  public static WideMatrix onSite(VacuumChannels vacua, WideMatrix walls, int ahead) {
    if (walls.isZero()) {
      return vacua.noTerms;
    }
    int n = vacua.count;
    int d = vacua.dimension;
    WideMatrix spread = vacua.on(ahead + 1).extension().times(walls.transposed());
    WideMatrix terms = new WideMatrix(n * d, n);
    for (int a = 0; a < n; a++) {
      for (int p = 0; p < n * d; p++) {
        terms.set(a * d + p % d, p / d, spread.mantissa(p, a), spread.exponent(p, a));
      }
    }
    return terms;
  }
}
