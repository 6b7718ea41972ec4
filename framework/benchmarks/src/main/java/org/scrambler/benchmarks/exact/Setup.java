package org.scrambler.benchmarks.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * A chain and what is measured on it, at order 2.
 *
 * @param source the site of V; for the purity, the cut
 * @param probe the site of W
 */
public record Setup(
    int sites,
    int steps,
    boolean staircase,
    boolean periodic,
    Quantity quantity,
    int source,
    int probe) {
  /** The observables. */
  public enum Quantity {
    OTOC,
    PURITY,
    ONE_POINT,
    TWO_POINT
  }

  /** Returns the number of layers; a sweep of a staircase is one, and takes two steps. */
  int layers() {
    return staircase ? steps / 2 : steps;
  }

  /** Returns the first sites of a layer's gates, in the order in which they act on V. */
  List<Integer> gates(int layer) {
    List<Integer> firsts = new ArrayList<>();
    int bonds = periodic ? sites : sites - 1;
    for (int j = staircase ? 0 : layer % 2; j < bonds; j += staircase ? 1 : 2) {
      firsts.add(j);
    }
    return firsts;
  }
}
