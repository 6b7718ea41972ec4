package org.scrambler.unitary.pauli;

import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.unitary.cone.CausalCone;

/**
 * Cuts time into stretches, whose layers share their passes over the vector. The order of a sum
 * depends on its stretch, so the stretches must not depend on the number of steps: a run goes on to
 * the end of its last one. They grow slowly, to keep that extra work small, and end before the cone
 * takes in another site.
 */
final class Stretches {
  private static final int MOST_LAYERS = 12;

  /** A stretch has at most one layer for this many that have had as wide a cone. */
  private static final int LAYERS_FOR_ONE_MORE = 5;

  /** The cone with the first layer of the next stretch. */
  private final CausalCone.Front ahead;

  private int width;
  private int widened;

  Stretches(CausalCone cone) {
    ahead = cone.front();
    ahead.advance();
  }

  /** Returns the number of layers at the end of the next stretch. */
  int next() {
    int first = ahead.layers();
    if (ahead.sites().size() > width) {
      width = ahead.sites().size();
      widened = first;
    }
    int length =
        width <= PauliVector.CACHED_DIGITS
            ? 1
            : Math.max(2, Math.min(MOST_LAYERS, (first - widened) / LAYERS_FOR_ONE_MORE));
    do {
      ahead.advance();
    } while (ahead.layers() < first + length && ahead.sites().size() == width);
    return ahead.layers() - 1;
  }
}
