package org.scrambler.numerics.network;

import java.util.stream.IntStream;

/**
 * An index that two tensors share. Each of its states has a parity, a few bits, and an entry of a
 * tensor is zero unless the parities of its indices cancel under exclusive or. A leg equals only
 * itself.
 */
public final class Leg {
  /** The number of different parities. */
  public static final int PARITIES = 8;

  private final int[] parities;

  /** Makes a leg with one state for each of those parities; all 0 where there is no symmetry. */
  public Leg(int... parities) {
    this.parities = parities.clone();
  }

  /** Returns a leg with that many states of each parity. */
  static Leg ofCounts(int[] counts) {
    return new Leg(
        IntStream.range(0, counts.length)
            .flatMap(parity -> IntStream.range(0, counts[parity]).map(state -> parity))
            .toArray());
  }

  /** Returns the number of states. */
  public int size() {
    return parities.length;
  }

  int parity(int state) {
    return parities[state];
  }
}
