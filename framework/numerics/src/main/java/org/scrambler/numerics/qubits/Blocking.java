package org.scrambler.numerics.qubits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.scrambler.numerics.Parallel;

/**
 * Applies a list of operations tile by tile, so that many act on a tile while it is in the cache. A
 * tile is the set of indices that differ only in some chosen bits, and a pass goes over all tiles.
 * Operations on different bits may change places, but the order never depends on the threads.
 */
final class Blocking {
  /** Log₂ of a tile's bytes at each level: within the second-level cache, then the first. */
  private static final int[] TILE_BYTES = {
    Integer.getInteger("t0", 19), Integer.getInteger("t1", 15)
  };

  /** Log₂ of the adjacent bytes that a tile keeps together at each level, for the prefetcher. */
  private static final int[] RUN_BYTES = {
    Integer.getInteger("r0", 10), Integer.getInteger("r1", 6)
  };

  private final Storage storage;
  private final int bits;
  private final int laneBits;

  /** Work on the tile that starts at an address. */
  private record Pass(int[] tiles, List<IntConsumer> steps) implements IntConsumer {
    @Override
    public void accept(int base) {
      for (int tile : tiles) {
        run(base + tile);
      }
    }

    void run(int start) {
      for (IntConsumer step : steps) {
        step.accept(start);
      }
    }
  }

  /** Prepares for operations of that many bits each, on the indices below 2^bits. */
  Blocking(Storage storage, int bits, int operationBits) {
    this.storage = storage;
    this.bits = bits;
    int lanes = storage.laneBits();
    laneBits = bits >= Lanes.bitsNeeded(lanes, operationBits) ? lanes : 0;
  }

  /** Applies the operations in turn, and calls {@code pause} after each pass. */
  void apply(List<? extends Operation> operations, int threads, Runnable pause) {
    Deque<Operation> waiting = new ArrayDeque<>(operations);
    while (!waiting.isEmpty()) {
      Pass pass = nextPass(waiting, (1 << bits) - 1, 0);
      int origin = storage.layout.origin();
      Parallel.forEach(threads, pass.tiles.length, n -> pass.run(origin + pass.tiles[n]));
      pause.run();
    }
  }

  /** Takes from the queue what fits in one tile within those bits, without passing its elders. */
  private Pass nextPass(Deque<Operation> waiting, int within, int level) {
    int numberBits = Integer.numberOfTrailingZeros(storage.precision.bytes());
    int size =
        Math.min(
            Integer.bitCount(within),
            TILE_BYTES[level] - numberBits - Integer.numberOfTrailingZeros(storage.planes));
    int tile = within & ((1 << Math.max(laneBits, RUN_BYTES[level] - numberBits)) - 1);
    int blocked = 0;
    Deque<Operation> taken = new ArrayDeque<>();
    Deque<Operation> passed = new ArrayDeque<>();
    while (!waiting.isEmpty() && (within & ~blocked) != 0 && passed.size() < 8 * bits) {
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
      tile |= Integer.lowestOneBit(within & ~tile);
    }
    return new Pass(storage.layout.offsets(within & ~tile), steps(taken, tile, level + 1));
  }

  private List<IntConsumer> steps(Deque<Operation> operations, int tile, int level) {
    if (level == TILE_BYTES.length) {
      return new Lanes(storage, laneBits, tile).steps(List.copyOf(operations));
    }
    List<IntConsumer> passes = new ArrayList<>();
    while (!operations.isEmpty()) {
      passes.add(nextPass(operations, tile, level));
    }
    return passes;
  }
}
