package org.scrambler.numerics.qubits.tiles;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.scrambler.numerics.Parallel;

/**
 * Work that reads a vector from memory once, tile by tile.
 *
 * @param tile the mask of the bits in which a tile's indices differ
 * @param outside that of the bits that count the tiles
 * @param steps each takes a tile's lowest index
 */
public record TileRound(int tile, int outside, List<IntConsumer> steps) {
  /** Does the steps on every tile. */
  public void run(int threads) {
    Parallel.forEach(
        threads,
        1 << Integer.bitCount(outside),
        n -> {
          int corner = Masks.spread(n, outside);
          steps.forEach(step -> step.accept(corner));
        });
  }

  /** Adds this to a list of passes, as part of the last one if that has the same tiles. */
  public void joinTo(List<TileRound> passes) {
    int last = passes.size() - 1;
    if (last >= 0 && passes.get(last).tile == tile && passes.get(last).outside == outside) {
      List<IntConsumer> both =
          Stream.concat(passes.get(last).steps.stream(), steps.stream()).toList();
      passes.set(last, new TileRound(tile, outside, both));
    } else {
      passes.add(this);
    }
  }
}
