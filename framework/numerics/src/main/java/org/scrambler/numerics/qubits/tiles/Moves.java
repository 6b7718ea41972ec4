package org.scrambler.numerics.qubits.tiles;

import java.util.List;
import java.util.stream.IntStream;

/** Applies moves to a complex vector, in rows or in layers, whichever takes fewer sweeps. */
public final class Moves {
  private Moves() {}

  /**
   * Applies the moves to the indices below 2^bits, and calls {@code pause} after each pass.
   *
   * @return for each bit, the bit that now holds what it held
   */
  public static int[] apply(
      List<Move> moves, Storage storage, int bits, int threads, Runnable pause) {
    RowPasses rows = new RowPasses(moves, storage, bits);
    List<Layer> layers = Layer.of(moves);
    if (rows.sweeps() > LayerPasses.sweeps(layers)) {
      new LayerPasses(storage, bits).apply(layers, threads, pause);
      return IntStream.range(0, bits).toArray();
    }
    rows.apply(threads, pause);
    return rows.seats();
  }
}
