package org.scrambler.numerics.tensor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One matrix on many pairs of sites in turn. The pairs are grouped, so that the tensor crosses
 * between memory and cache once for a group, not once for a pair.
 */
public final class Sweep {
  private final List<Pass> passes = new ArrayList<>();

  /**
   * Two different sites.
   *
   * @param first the matrix's slower index
   * @param second its faster one
   */
  public record Pair(int first, int second) {}

  /** Plans the sweep for tensors of that many sites; the first pair acts first. */
  public Sweep(PairMatrix matrix, int sites, List<Pair> pairs) {
    this(matrix, sites, pairs, TileKernel.fastest());
  }

  Sweep(PairMatrix matrix, int sites, List<Pair> pairs, TileKernel kernel) {
    int most = Pass.mostSites(matrix.dimension, sites);
    List<Pair> waiting = pairs;
    while (!waiting.isEmpty()) {
      List<Pair> now = new ArrayList<>();
      List<Pair> later = new ArrayList<>();
      BitSet inside = new BitSet();
      BitSet blocked = new BitSet();
      for (Pair pair : waiting) {
        BitSet wider = (BitSet) inside.clone();
        wider.set(pair.first());
        wider.set(pair.second());
        if (blocked.get(pair.first()) || blocked.get(pair.second()) || wider.cardinality() > most) {
          blocked.set(pair.first());
          blocked.set(pair.second());
          later.add(pair);
        } else {
          inside = wider;
          now.add(pair);
        }
      }
      passes.add(new Pass(matrix, sites, inside, now, kernel));
      waiting = later;
    }
  }

  /** Applies the matrix to each pair of the tensor's sites, in place. */
  public void apply(SiteTensor tensor, int threads) {
    for (Pass pass : passes) {
      pass.apply(tensor.data(), tensor.size() > SiteTensor.CHUNK ? threads : 1);
    }
  }
}
