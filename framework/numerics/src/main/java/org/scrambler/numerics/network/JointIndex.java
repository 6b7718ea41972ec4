package org.scrambler.numerics.network;

import java.util.List;

/** Several legs taken as one index, the last leg fastest, with its states sorted by parity. */
final class JointIndex {
  final List<Leg> legs;

  /** The parity of each state. */
  final byte[] parities;

  /** Each state's place among those of its parity. */
  final int[] ranks;

  /** The number of states of each parity. */
  final int[] counts = new int[Leg.PARITIES];

  JointIndex(List<Leg> legs) {
    this.legs = List.copyOf(legs);
    byte[] table = {0};
    for (Leg leg : legs) {
      byte[] longer = new byte[Math.multiplyExact(table.length, leg.size())];
      for (int i = 0, at = 0; i < table.length; i++) {
        for (int state = 0; state < leg.size(); state++) {
          longer[at++] = (byte) (table[i] ^ leg.parity(state));
        }
      }
      table = longer;
    }
    parities = table;
    ranks = new int[table.length];
    for (int state = 0; state < table.length; state++) {
      ranks[state] = counts[table[state]]++;
    }
  }

  /** Returns what a step of that leg adds to this index; 0 if it is not among its legs. */
  private int stride(Leg leg) {
    int place = legs.indexOf(leg);
    return place < 0
        ? 0
        : legs.stream().skip(place + 1L).mapToInt(Leg::size).reduce(1, (a, b) -> a * b);
  }

  /** Returns what each state adds to another index, as [parity][rank]. */
  int[][] sharesOf(JointIndex other) {
    int[] table = {0};
    for (Leg leg : legs) {
      int stride = other.stride(leg);
      int[] longer = new int[table.length * leg.size()];
      for (int i = 0, at = 0; i < table.length; i++) {
        for (int state = 0; state < leg.size(); state++) {
          longer[at++] = table[i] + state * stride;
        }
      }
      table = longer;
    }
    int[][] shares = new int[Leg.PARITIES][];
    for (int parity = 0; parity < shares.length; parity++) {
      shares[parity] = new int[counts[parity]];
    }
    for (int state = 0; state < table.length; state++) {
      shares[parities[state]][ranks[state]] = table[state];
    }
    return shares;
  }
}
