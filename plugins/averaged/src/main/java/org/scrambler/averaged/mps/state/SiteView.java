package org.scrambler.averaged.mps.state;

import org.scrambler.numerics.linear.WideMatrix;

/**
 * A site's tensor as a contraction meets it, with its rows behind and its columns ahead. It copies
 * nothing.
 *
 * @param stored the tensor as the chain holds it
 * @param turned whether that one's rows are this one's columns
 */
public record SiteView(Site stored, boolean turned) {
  public boolean isVacuum() {
    return stored.isVacuum();
  }

  public int rows() {
    return turned ? stored.columns : stored.rows;
  }

  public int columns() {
    return turned ? stored.rows : stored.columns;
  }

  public int rowExponent(int group) {
    return (turned ? stored.columnExponents : stored.rowExponents)[group];
  }

  public int columnExponent(int group) {
    return (turned ? stored.rowExponents : stored.columnExponents)[group];
  }

  public Site.Clear clear() {
    return turned ? stored.clear.turned() : stored.clear;
  }

  /** Returns the terms of this site alone: rows are pairs of a vacuum behind and a state. */
  public WideMatrix oneSiteTerms() {
    return stored.oneSiteTerms(turned ? Site.Clear.COLUMNS : Site.Clear.ROWS);
  }

  /** Returns the entries as [row][state][column]; they are a copy if the site is turned. */
  public double[] entries() {
    return (turned ? stored.transposed() : stored).entries;
  }
}
