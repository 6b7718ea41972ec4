package org.scrambler.numerics.tensor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.scrambler.numerics.Simd;

/**
 * One matrix on many pairs of sites in turn. The pairs are grouped, so that the tensor crosses
 * between memory and cache once for a group, not once for a pair.
 */
public final class Sweep {
  private final List<CachePass> passes = new ArrayList<>();

  /**
   * Two different sites.
   *
   * @param first the matrix's slower index
   * @param second its faster one
   */
  public record Pair(int first, int second) {}

  /** Plans the sweep for tensors of that many sites; the first pair acts first. */
  public Sweep(PairMatrix matrix, int sites, List<Pair> pairs) {
    this(matrix, sites, pairs, Simd.AVAILABLE);
  }

  Sweep(PairMatrix matrix, int sites, List<Pair> pairs, boolean vectors) {
    boolean bits = matrix.dimension == 2;
    int most = TilePass.mostSites(matrix.dimension, sites);
    Predicate<BitSet> fits = bits ? BitPass::holds : inside -> inside.cardinality() <= most;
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
        if (blocked.get(pair.first()) || blocked.get(pair.second()) || !fits.test(wider)) {
          blocked.set(pair.first());
          blocked.set(pair.second());
          later.add(pair);
        } else {
          inside = wider;
          now.add(pair);
        }
      }
      passes.add(
          bits
              ? new BitPass(matrix, sites, inside, now, vectors)
              : new TilePass(matrix, sites, inside, now, TileKernel.of(vectors)));
      waiting = later;
    }
  }

  /** Applies the matrix to each pair of the tensor's sites, in place. */
  public void apply(SiteTensor tensor, int threads) {
    for (CachePass pass : passes) {
      pass.apply(tensor.data(), tensor.size() > SiteTensor.CHUNK ? threads : 1);
    }
  }
}
