package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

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
    plan(
        operations,
        List.of(),
        pass -> {
          pass.run(threads);
          pause.run();
        });
  }

  /**
   * Hands over the passes that apply the operations in turn.
   *
   * @param readings operations that change nothing, and come after all others
   */
  public void plan(
      List<? extends Operation> operations,
      List<? extends Operation> readings,
      Consumer<TileRound> to) {
    Deque<Operation> waiting = new ArrayDeque<>(operations);
    int run =
        bits > storage.tileBits()
                && passes(operations, SHORT_RUN_BYTES) < passes(operations, RUN_BYTES)
            ? SHORT_RUN_BYTES
            : RUN_BYTES;
    List<Operation> unread = new ArrayList<>(readings);
    while (!waiting.isEmpty()) {
      List<Operation> taken = new ArrayList<>();
      int tile = take(waiting, taken, run);
      leadWithLongestRuns(taken);
      List<Operation> read =
          unread.stream().filter(it -> waiting.isEmpty() && (it.mask() & ~tile) == 0).toList();
      unread.removeAll(read);
      int outside = (1 << bits) - 1 & ~tile;
      to.accept(
          new TileRound(tile, outside, new Lanes(storage, laneBits, tile).steps(taken, read)));
    }
    if (!unread.isEmpty()) {
      plan(unread, List.of(), to);
    }
  }

  private int passes(List<? extends Operation> operations, int runBytes) {
    Deque<Operation> waiting = new ArrayDeque<>(operations);
    int passes = 0;
    for (; !waiting.isEmpty(); passes++) {
      take(waiting, new ArrayList<>(), runBytes);
    }
    return passes;
  }

  /** The first operation fetches the tile from memory, which is fastest in long runs. */
  private static void leadWithLongestRuns(List<Operation> operations) {
    int best = 0;
    int blocked = 0;
    for (int n = 0; n < operations.size(); n++) {
      int mask = operations.get(n).mask();
      if ((mask & blocked) == 0
          && Integer.lowestOneBit(mask) > Integer.lowestOneBit(operations.get(best).mask())) {
        best = n;
      }
      blocked |= mask;
    }
    operations.add(0, operations.remove(best));
  }

  /** Takes the operations that fit in one tile without passing their elders; returns its bits. */
  private int take(Deque<Operation> waiting, List<Operation> taken, int runBytes) {
    int all = (1 << bits) - 1;
    int size = Math.min(bits, storage.tileBits());
    int tile = all & (1 << Math.max(laneBits, storage.bitsIn(runBytes))) - 1;
    int blocked = 0;
    Deque<Operation> passed = new ArrayDeque<>();
    while (!waiting.isEmpty() && blocked != all && passed.size() < LOOKAHEAD * bits) {
      Operation operation = waiting.remove();
      int mask = operation.mask();
      if ((mask & blocked) == 0 && Integer.bitCount(tile | mask) <= size) {
        tile |= mask;
        taken.add(operation);
      } else {
        blocked |= mask;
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
