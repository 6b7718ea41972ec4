package org.scrambler.numerics.qubits.tiles;

import java.util.List;
import java.util.function.IntConsumer;
import org.scrambler.numerics.Parallel;

/**
 * Work that reads a vector from memory once, tile by tile.
 *
 * @param outside the mask of the bits that count the tiles
 * @param steps each takes a tile's lowest index
 */
record TileRound(int outside, List<IntConsumer> steps) {
  /** Does the steps on every tile. */
  void run(int threads) {
    Parallel.forEach(
        threads,
        1 << Integer.bitCount(outside),
        n -> {
          int corner = Masks.spread(n, outside);
          steps.forEach(step -> step.accept(corner));
        });
  }
}
