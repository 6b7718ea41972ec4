package org.scrambler.api;

import java.util.ArrayList;
import java.util.List;

/**
 * The bras of a profile. With the probe at x, the bra is {@code absent} but for its factor at x,
 * which is that of {@code present}.
 *
 * @param absent each site's factor while the probe is elsewhere
 * @param present each site's factor while the probe is on it
 */
public record Probe(List<ReplicaOperator> absent, List<ReplicaOperator> present) {
  /** Copies the lists. */
  public Probe {
    absent = List.copyOf(absent);
    present = List.copyOf(present);
  }

  /** Returns the bra with the probe on that site. */
  public List<ReplicaOperator> bra(int site) {
    List<ReplicaOperator> bra = new ArrayList<>(absent);
    bra.set(site, present.get(site));
    return List.copyOf(bra);
  }
}
