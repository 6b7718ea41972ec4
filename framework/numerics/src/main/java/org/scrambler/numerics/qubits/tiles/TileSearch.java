package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks for a short sequence of tiles that holds a list of operations. A tile that serves only the
 * oldest operations leaves a front from which each later tile gets few, so several are tried.
 */
final class TileSearch {
  /** The search follows this many sequences at once. */
  private static final int BEAM = 6;

  private final int[] masks;
  private final int[] orders;
  private final int run;
  private final int size;

  /** Some tiles, and the numbers of the operations that are left after them. */
  private record Sequence(List<Integer> tiles, BitSet left) {}

  /** What is left after a tile, and the masks of those operations that lack nothing but bits. */
  private record Rest(BitSet left, Set<Integer> due) {}

  /** Prepares for tiles of that many bits, which all have the bits of a run. */
  TileSearch(List<? extends Operation> operations, int run, int size) {
    masks = operations.stream().mapToInt(Operation::mask).toArray();
    orders = operations.stream().mapToInt(Operation::order).toArray();
    this.run = run;
    this.size = size;
  }

  /** Returns the tiles, each as the mask of its bits. */
  List<Integer> tiles() {
    BitSet all = new BitSet();
    all.set(0, masks.length);
    List<Sequence> best = List.of(new Sequence(List.of(), all));
    while (!best.get(0).left.isEmpty()) {
      Map<BitSet, Sequence> longer = new LinkedHashMap<>();
      for (Sequence sequence : best) {
        for (int tile : candidates(sequence.left)) {
          List<Integer> tiles = new ArrayList<>(sequence.tiles);
          tiles.add(tile);
          BitSet left = after(tile, sequence.left).left;
          longer.putIfAbsent(left, new Sequence(tiles, left));
        }
      }
      best =
          longer.values().stream()
              .sorted(Comparator.comparingInt(sequence -> sequence.left.cardinality()))
              .limit(BEAM)
              .toList();
    }
    return best.get(0).tiles;
  }

  /** Returns the tile of the oldest operations, and one that grows from each that is due. */
  private Set<Integer> candidates(BitSet left) {
    Set<Integer> tiles = new LinkedHashSet<>(List.of(grown(run, left, /* oldest= */ true)));
    for (int mask : after(run, left).due) {
      tiles.add(grown(run | mask, left, /* oldest= */ false));
    }
    return tiles;
  }

  /** Fills a tile with the bits of the oldest operations, or else of the most fruitful. */
  private int grown(int start, BitSet left, boolean oldest) {
    Rest rest = after(start, left);
    int best = start;
    double most = 0;
    for (int mask : rest.due) {
      if (Integer.bitCount(start | mask) <= size && (best == start || !oldest)) {
        int gain = rest.left.cardinality() - after(start | mask, rest.left).left.cardinality();
        double perBit = (double) gain / Integer.bitCount(mask & ~start);
        if (perBit > most) {
          best = start | mask;
          most = perBit;
        }
      }
    }
    return best == start
        ? start | Masks.lowest(~start, size - Integer.bitCount(start))
        : grown(best, rest.left, oldest);
  }

  private Rest after(int tile, BitSet left) {
    Rest rest = new Rest(new BitSet(masks.length), new LinkedHashSet<>());
    int blocked = 0;
    for (int n = left.nextSetBit(0); n >= 0; n = left.nextSetBit(n + 1)) {
      boolean free = (orders[n] & blocked) == 0;
      if (!free || (masks[n] & ~tile) != 0) {
        blocked |= orders[n];
        rest.left.set(n);
        if (free) {
          rest.due.add(masks[n]);
        }
      }
    }
    return rest;
  }
}
