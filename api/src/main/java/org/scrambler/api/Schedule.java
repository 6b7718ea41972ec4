package org.scrambler.api;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The layers of a circuit. The first is the one next to the observable: V(t) = U_t† … U_1† V U_1 …
 * U_t, so an initial state meets the last layer first.
 *
 * @param period the layers that repeat for ever
 */
public record Schedule(List<Layer> period) {
  /** Copies the layers, and requires one at least. */
  public Schedule {
    period = List.copyOf(period);
    if (period.isEmpty()) {
      throw new IllegalArgumentException("a schedule needs at least one layer");
    }
  }

  /** Returns the layer that has {@code index} layers between it and the observable. */
  public Layer layer(int index) {
    return period.get(index % period.size());
  }

  /** Returns the time that one period takes. */
  public int duration() {
    return period.stream().mapToInt(Layer::duration).sum();
  }

  /** Returns the times up to {@code steps} that have a result; entry n is that after n layers. */
  public int[] times(int steps) {
    IntStream.Builder times = IntStream.builder();
    for (int n = 0, time = 0; time <= steps; time += layer(n++).duration()) {
      times.add(time);
    }
    return times.build().toArray();
  }

  /**
   * Returns whether the bonds are those of an open chain or a ring of that many sites: each site is
   * joined to the next, and no others are, except perhaps the two ends.
   */
  public boolean isChain(int sites) {
    BitSet joined = new BitSet();
    for (Layer layer : period) {
      for (Bond bond : layer.bonds()) {
        int distance = Math.abs(bond.first() - bond.second());
        if (distance == 1) {
          joined.set(Math.min(bond.first(), bond.second()));
        } else if (distance != sites - 1) {
          return false;
        }
      }
    }
    return joined.cardinality() == sites - 1;
  }
}
