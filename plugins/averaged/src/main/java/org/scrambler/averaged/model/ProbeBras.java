package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The bras of a profile: one for each site that the probe may be on.
 *
 * @param without the covector of each site while the probe is elsewhere
 * @param with that of each site while the probe is on it
 */
public record ProbeBras(List<SiteVector> without, List<SiteVector> with) {
  /** Returns the bra with the probe on that site. */
  public List<SiteVector> at(int site) {
    List<SiteVector> bra = new ArrayList<>(without);
    bra.set(site, with.get(site));
    return bra;
  }
}
