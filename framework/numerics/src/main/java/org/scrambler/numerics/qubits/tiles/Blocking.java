package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Applies a list of operations tile by tile, so that many act on a tile while it is in the cache. A
 * tile is the set of indices that differ only in some chosen bits, and a pass goes over all tiles.
 * Operations on different bits may change places, but the order never depends on the threads.
 */
public final class Blocking {
  /** Shorter vectors would not repay the time that the JIT takes for the SIMD loops. */
  private static final int LEAST_WIDE_BITS = 9;

  /** Log₂ of the adjacent bytes that a tile keeps together, for the prefetcher. */
  private static final int RUN_BYTES = 11;

  /** Runs this short cost less than one more pass. */
  private static final int SHORT_RUN_BYTES = 9;

  /** A pass looks past this many operations for each bit, in search of more that fit. */
  private static final int LOOKAHEAD = 8;

  /** A vector of 2^this tiles repays a search for fewer passes. */
  private static final int SEARCHED_BITS = 4;

  private final Storage storage;
  private final int bits;
  private final int laneBits;

  /** Prepares for operations of that many bits each, on the indices below 2^bits. */
  public Blocking(Storage storage, int bits, int operationBits) {
    this.storage = storage;
    this.bits = bits;
    int lanes = storage.laneBits();
    laneBits =
        bits >= Math.max(LEAST_WIDE_BITS, Lanes.bitsNeeded(lanes, operationBits)) ? lanes : 0;
  }

  /** Applies the operations in turn, and calls {@code pause} after each pass. */
  public void apply(List<? extends Operation> operations, int threads, Runnable pause) {
    boolean shorter =
        bits > storage.tileBits()
            && passes(operations, SHORT_RUN_BYTES) < passes(operations, RUN_BYTES);
    apply(operations, List.of(), run(shorter ? SHORT_RUN_BYTES : RUN_BYTES), threads, pause);
  }

  /** Applies the operations in turn, after a search for fewer passes that suits a short list. */
  public void search(List<? extends Operation> operations, int threads) {
    if (bits < storage.tileBits() + SEARCHED_BITS) {
      apply(operations, threads, () -> {});
      return;
    }
    int size = storage.tileBits();
    List<Integer> tiles = new TileSearch(operations, run(RUN_BYTES), size).tiles();
    List<Integer> others = new TileSearch(operations, run(SHORT_RUN_BYTES), size).tiles();
    apply(
        operations,
        others.size() < tiles.size() ? others : tiles,
        run(RUN_BYTES),
        threads,
        () -> {});
  }

  /** Goes over those tiles, and then over as many more as are needed, with the bits of a run. */
  private void apply(
      List<? extends Operation> operations,
      List<Integer> tiles,
      int run,
      int threads,
      Runnable pause) {
    Deque<Operation> waiting = new ArrayDeque<>(operations);
    for (int pass = 0; !waiting.isEmpty(); pass++) {
      List<Operation> taken = new ArrayList<>();
      int tile = take(waiting, taken, pass < tiles.size() ? tiles.get(pass) : run);
      if (!taken.isEmpty()) {
        leadWithLongestRuns(taken);
        int outside = (1 << bits) - 1 & ~tile;
        new TileRound(outside, new Lanes(storage, laneBits, tile).steps(taken)).run(threads);
        pause.run();
      }
    }
  }

  /** Returns the mask of the bits that count 2^byteBits adjacent bytes. */
  private int run(int byteBits) {
    return (1 << Math.min(bits, Math.max(laneBits, storage.bitsIn(byteBits)))) - 1;
  }

  private int passes(List<? extends Operation> operations, int runBytes) {
    Deque<Operation> waiting = new ArrayDeque<>(operations);
    int passes = 0;
    for (; !waiting.isEmpty(); passes++) {
      take(waiting, new ArrayList<>(), run(runBytes));
    }
    return passes;
  }

  /** The first operation fetches the tile from memory, which is fastest in long runs. */
  private static void leadWithLongestRuns(List<Operation> operations) {
    int best = 0;
    int blocked = 0;
    for (int n = 0; n < operations.size(); n++) {
      int mask = operations.get(n).mask();
      int order = operations.get(n).order();
      if ((order & blocked) == 0
          && Integer.lowestOneBit(mask) > Integer.lowestOneBit(operations.get(best).mask())) {
        best = n;
      }
      blocked |= order;
    }
    operations.add(0, operations.remove(best));
  }

  /**
   * Takes the operations that fit in one tile, which has at least some bits, without passing their
   * elders. Returns the tile's bits.
   */
  private int take(Deque<Operation> waiting, List<Operation> taken, int least) {
    int all = (1 << bits) - 1;
    int size = Math.min(bits, storage.tileBits());
    int tile = least;
    int blocked = 0;
    Deque<Operation> passed = new ArrayDeque<>();
    while (!waiting.isEmpty() && (blocked & all) != all && passed.size() < LOOKAHEAD * bits) {
      Operation operation = waiting.remove();
      int mask = operation.mask();
      if ((operation.order() & blocked) == 0 && Integer.bitCount(tile | mask) <= size) {
        tile |= mask;
        taken.add(operation);
      } else {
        blocked |= operation.order();
        passed.push(operation);
      }
    }
    passed.forEach(waiting::push);
    while (Integer.bitCount(tile) < size) {
      tile |= Integer.lowestOneBit(all & ~tile);
    }
    return tile;
  }
}
