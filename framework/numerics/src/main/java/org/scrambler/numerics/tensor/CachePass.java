package org.scrambler.numerics.tensor;

/** One trip of a tensor through the cache, on which a matrix meets several pairs of sites. */
interface CachePass {
  /** Changes the tensor's entries in place. */
  void apply(double[] data, int threads);
}
