package org.scrambler.averaged.population;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.bits.PairDraws;

/**
 * Pauli strings that go through the circuit together, independent of all others. A row holds one
 * site of every string, a string in each bit.
 */
final class Population {
  /** The words of a row. A hundred rows then stay in the second-level cache. */
  static final int WORDS = PairDraws.WORDS;

  static final int STRINGS = WORDS * Long.SIZE;

  private final Chances chances;
  private final Spreading spreading;
  private final int strings;
  private final long[] bits;
  private final PairDraws draws;
  private final @Nullable Resampling resampling;

  /** Starts that many strings on the source; with noise they must be {@link #STRINGS}. */
  Population(Chances chances, Spreading spreading, int strings, RandomGenerator random) {
    this.chances = chances;
    this.spreading = spreading;
    this.strings = strings;
    bits = new long[padded(spreading.reached(spreading.layers())) * WORDS];
    for (int word = 0; word * Long.SIZE < strings; word++) {
      bits[word] = -1L >>> Math.max(0, (word + 1) * Long.SIZE - strings);
    }
    draws = new PairDraws(chances.stay(), chances.hop(), chances.shrink(), random);
    resampling =
        chances.damping() < 1
            ? new Resampling(bits, spreading.mostLegs(), chances.damping(), random)
            : null;
  }

  /** Returns a number of rows, rounded up to whole blocks. */
  static int padded(int rows) {
    return (rows + Long.SIZE - 1) / Long.SIZE * Long.SIZE;
  }

  /** Returns the norm and the OTOC at those probes, at every time. */
  Means run(int[] probes) {
    Scaled[] norms = new Scaled[spreading.layers() + 1];
    double[][] values = new double[norms.length][probes.length + 1];
    for (int n = 0; n < norms.length; n++) {
      if (n > 0) {
        apply(n - 1);
      }
      norms[n] = resampling == null ? Scaled.ONE : resampling.norm();
      values[n][Means.NORM] = 1;
      for (int i = 0; i < probes.length; i++) {
        int row = spreading.row(probes[i]);
        values[n][Means.NORM + 1 + i] =
            row < spreading.reached(n) ? 1 - chances.drop() * occupied(row) : 1;
      }
    }
    return Means.of(strings, norms, values);
  }

  private void apply(int layer) {
    int[] legs = spreading.legs(layer);
    int reached = spreading.reached(layer);
    for (int leg = 0; leg < legs.length; leg += 2) {
      if (Math.min(legs[leg], legs[leg + 1]) < reached) {
        reached = Math.max(reached, Math.max(legs[leg], legs[leg + 1]) + 1);
        if (resampling != null) {
          resampling.damp(legs[leg]);
          resampling.damp(legs[leg + 1]);
        }
        draws.step(bits, legs[leg] * WORDS, legs[leg + 1] * WORDS);
      }
    }
    if (resampling != null) {
      resampling.resample(reached);
    }
  }

  /** Returns the share of the weight in strings that occupy a row. */
  private double occupied(int row) {
    if (resampling != null) {
      return resampling.occupied(row);
    }
    int count = 0;
    for (int word = row * WORDS; word < (row + 1) * WORDS; word++) {
      count += Long.bitCount(bits[word]);
    }
    return count / (double) strings;
  }
}
