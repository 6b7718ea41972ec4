package org.scrambler.numerics;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random numbers that a seed determines, on any JDK and any number of threads. */
public final class RandomStreams {
  private RandomStreams() {}

  /**
   * Returns the stream that a seed and a path name, such as (sample, layer). Streams of different
   * names are independent. One stream serves one thread.
   */
  public static RandomGenerator stream(long seed, long... path) {
    long key = new SplitMix64(seed).nextLong();
    for (long part : path) {
      key = new SplitMix64(key ^ part).nextLong();
    }
    SplitMix64 state = new SplitMix64(key);
    UniformRandomProvider source =
        new XoShiRo256PlusPlus(
            state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    return new RandomGenerator() {
      @Override
      public long nextLong() {
        return source.nextLong();
      }

      // The JDK's own algorithm is free to change between releases.
      @Override
      public double nextGaussian() {
        return gaussian.sample();
      }
    };
  }

  /**
   * Returns a Haar-random unitary by rows, with real and imaginary parts interleaved: the rows of a
   * Gaussian matrix, made orthonormal in turn.
   */
  public static double[] haarUnitary(int size, RandomGenerator random) {
    int width = 2 * size;
    double[] matrix = new double[size * width];
    for (int row = 0; row < matrix.length; row += width) {
      for (int i = 0; i < width; i++) {
        matrix[row + i] = random.nextGaussian();
      }
      // A second pass removes what rounding left of the earlier rows.
      for (int pass = 0; pass < 2; pass++) {
        for (int earlier = 0; earlier < row; earlier += width) {
          projectOut(matrix, earlier, row, width);
        }
      }
      double squared = 0;
      for (int i = 0; i < width; i++) {
        squared += matrix[row + i] * matrix[row + i];
      }
      double norm = Math.sqrt(squared);
      for (int i = 0; i < width; i++) {
        matrix[row + i] /= norm;
      }
    }
    return matrix;
  }

  private static void projectOut(double[] matrix, int unit, int row, int width) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < width; i += 2) {
      re += matrix[unit + i] * matrix[row + i] + matrix[unit + i + 1] * matrix[row + i + 1];
      im += matrix[unit + i] * matrix[row + i + 1] - matrix[unit + i + 1] * matrix[row + i];
    }
    for (int i = 0; i < width; i += 2) {
      matrix[row + i] -= re * matrix[unit + i] - im * matrix[unit + i + 1];
      matrix[row + i + 1] -= re * matrix[unit + i + 1] + im * matrix[unit + i];
    }
  }
}
