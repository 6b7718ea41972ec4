package org.scrambler.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The schedules that the theory of domain walls and magnons covers. */
public enum ChainCircuit {
  /** The even and the odd bonds of an open chain take turns, in layers of time 1. */
  OPEN_BRICKWORK,
  /** Likewise on a ring of an even number of sites. */
  BRICKWORK_RING,
  /** The bonds (0, 1), (1, 2) … in that order, in a sweep of time 2. */
  OPEN_STAIRCASE,
  /** Likewise, and each sweep ends with the bond that closes the ring. */
  STAIRCASE_RING;

  /** Returns which of them a schedule is, by its bonds and times, whatever made it. */
  public static Optional<ChainCircuit> of(Schedule schedule, int sites) {
    List<Integer> open = new ArrayList<>();
    for (int link = 0; link < sites - 1; link++) {
      open.add(link);
    }
    List<Integer> ring = new ArrayList<>(open);
    ring.add(sites - 1);
    List<List<Integer>> layers =
        schedule.period().stream()
            .map(layer -> layer.bonds().stream().map(bond -> link(bond, sites)).toList())
            .toList();
    if (schedule.period().stream().allMatch(layer -> layer.duration() == 2)) {
      return layers.stream().allMatch(open::equals)
          ? Optional.of(OPEN_STAIRCASE)
          : layers.stream().allMatch(ring::equals) ? Optional.of(STAIRCASE_RING) : Optional.empty();
    }
    if (schedule.duration() != layers.size() || layers.size() % 2 == 1) {
      return Optional.empty();
    }
    if (alternate(layers, open)) {
      return Optional.of(OPEN_BRICKWORK);
    }
    return sites % 2 == 0 && alternate(layers, ring)
        ? Optional.of(BRICKWORK_RING)
        : Optional.empty();
  }

  /** Returns whether a bond joins the ends. */
  public boolean isRing() {
    return this == BRICKWORK_RING || this == STAIRCASE_RING;
  }

  /** Returns whether the even and the odd bonds take turns. */
  public boolean isBrickwork() {
    return this == OPEN_BRICKWORK || this == BRICKWORK_RING;
  }

  /** Returns n for a bond between the sites n and n + 1, and −1 for any other. */
  private static int link(Bond bond, int sites) {
    if ((bond.first() + 1) % sites == bond.second()) {
      return bond.first();
    }
    return (bond.second() + 1) % sites == bond.first() ? bond.second() : -1;
  }

  private static boolean alternate(List<List<Integer>> layers, List<Integer> links) {
    int first = layers.get(0).isEmpty() ? 1 : Math.floorMod(layers.get(0).get(0), 2);
    for (int n = 0; n < layers.size(); n++) {
      int parity = (first + n) % 2;
      Set<Integer> wanted =
          links.stream().filter(link -> link % 2 == parity).collect(Collectors.toSet());
      if (layers.get(n).size() != wanted.size() || !wanted.equals(Set.copyOf(layers.get(n)))) {
        return false;
      }
    }
    return true;
  }
}
