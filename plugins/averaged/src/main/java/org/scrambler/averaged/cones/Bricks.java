package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;

/**
 * Gates laid as the bricks of a wall: their sites in a row, and each gate in the first layer that
 * its earlier neighbours and its bond's parity allow. A staircase becomes a sheared brickwork.
 *
 * @param sites the sites that have a gate, from one end of the row to the other
 * @param bonds for each gate, the place in the row of its left site
 * @param layers for each gate, its layer
 */
record Bricks(List<Integer> sites, int[] bonds, int[] layers) {
  /**
   * Lays gates in their order, unless there are none, their bonds branch or close a ring, or they
   * leave a hole in the wall.
   */
  static Optional<Bricks> of(List<Bond> gates) {
    return row(gates).map(sites -> lay(gates, sites)).filter(bricks -> !bricks.hasHole());
  }

  private boolean hasHole() {
    Map<Integer, Integer> below = new HashMap<>();
    for (int gate = 0; gate < bonds.length; gate++) {
      Integer before = below.put(bonds[gate], layers[gate]);
      if (before != null && layers[gate] > before + 2) {
        return true;
      }
    }
    return false;
  }

  private static Optional<List<Integer>> row(List<Bond> gates) {
    Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
    for (Bond bond : gates) {
      neighbours.computeIfAbsent(bond.first(), site -> new TreeSet<>()).add(bond.second());
      neighbours.computeIfAbsent(bond.second(), site -> new TreeSet<>()).add(bond.first());
    }
    if (gates.isEmpty() || neighbours.values().stream().anyMatch(near -> near.size() > 2)) {
      return Optional.empty();
    }
    List<Integer> row = new ArrayList<>();
    neighbours.forEach(
        (end, near) -> {
          Optional<Integer> next = Optional.of(end).filter(s -> near.size() == 1);
          while (next.isPresent() && !row.contains(next.get())) {
            row.add(next.get());
            next =
                neighbours.getOrDefault(next.get(), Set.of()).stream()
                    .filter(site -> !row.contains(site))
                    .findFirst();
          }
        });
    return Optional.of(row).filter(sites -> sites.size() == neighbours.size());
  }

  private static Bricks lay(List<Bond> gates, List<Integer> sites) {
    Map<Integer, Integer> places = new HashMap<>();
    IntStream.range(0, sites.size()).forEach(place -> places.put(sites.get(place), place));
    int[] bonds =
        gates.stream()
            .mapToInt(
                gate ->
                    Math.min(
                        places.getOrDefault(gate.first(), 0),
                        places.getOrDefault(gate.second(), 0)))
            .toArray();
    int[] free = new int[sites.size()];
    int[] layers = new int[bonds.length];
    for (int gate = 0; gate < bonds.length; gate++) {
      int earliest = Math.max(free[bonds[gate]], free[bonds[gate] + 1]);
      layers[gate] = earliest + (earliest + bonds[gate]) % 2;
      free[bonds[gate]] = layers[gate] + 1;
      free[bonds[gate] + 1] = layers[gate] + 1;
    }
    return new Bricks(sites, bonds, layers);
  }

  /** Returns the most gates in one layer. */
  int width() {
    int[] counts = new int[height()];
    IntStream.of(layers).forEach(layer -> counts[layer]++);
    return IntStream.of(counts).max().orElseThrow();
  }

  /** Returns the number of layers. */
  int height() {
    return 1 + IntStream.of(layers).max().orElseThrow();
  }
}
