package org.scrambler.averaged.population;

import static org.scrambler.averaged.population.Population.STRINGS;
import static org.scrambler.averaged.population.Population.WORDS;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.bits.BitBlocks;

/**
 * Keeps a noisy population even. After each layer its strings are drawn anew in proportion to their
 * weights, within each {@link SizeClasses class of sizes}; the strings of a class then weigh the
 * same.
 *
 * <p>Transposed, a string's sites lie in the words s, s + STRINGS, …. Its number s then stands for
 * bit s / WORDS of word s % WORDS in every row.
 */
final class Resampling {
  private final long[] bits;
  private final long[] spare;
  private final RandomGenerator random;

  /** A copy of each row that noise has met in this layer. */
  private final long[] damped;

  private int dampedRows;
  private final SizeClasses classes;
  private final int[] sizes = new int[STRINGS];
  private final int[] hits = new int[STRINGS];

  Resampling(long[] bits, int mostLegs, double damping, RandomGenerator random) {
    this.bits = bits;
    this.random = random;
    spare = new long[bits.length];
    damped = new long[Population.padded(mostLegs) * WORDS];
    classes = new SizeClasses(damping, mostLegs);
  }

  Scaled norm() {
    return classes.norm();
  }

  /** Notes that noise meets a row as it is now. */
  void damp(int row) {
    System.arraycopy(bits, row * WORDS, damped, dampedRows++ * WORDS, WORDS);
  }

  /** Ends a layer, after which the strings lie within that many rows. */
  void resample(int rows) {
    if (dampedRows == 0) {
      return;
    }
    Arrays.fill(damped, dampedRows * WORDS, Population.padded(dampedRows) * WORDS, 0);
    transposeAndCount(damped, dampedRows, hits);
    dampedRows = 0;
    transposeAndCount(bits, rows, sizes);
    int[] parents = classes.draw(sizes, hits, random);
    int end = Population.padded(rows) * WORDS;
    System.arraycopy(bits, 0, spare, 0, end);
    for (int block = 0; block < end; block += STRINGS) {
      for (int string = 0; string < STRINGS; string++) {
        bits[block + string] = spare[block + parents[string]];
      }
      BitBlocks.transpose(bits, block, WORDS);
    }
  }

  private static void transposeAndCount(long[] matrix, int rows, int[] counts) {
    Arrays.fill(counts, 0);
    for (int block = 0; block < rows * WORDS; block += STRINGS) {
      BitBlocks.transpose(matrix, block, WORDS);
      for (int string = 0; string < STRINGS; string++) {
        counts[string] += Long.bitCount(matrix[block + string]);
      }
    }
  }

  /** Returns the share of the weight in strings that occupy a row. */
  double occupied(int row) {
    double sum = 0;
    for (int word = 0; word < WORDS; word++) {
      sum += classes.share(word) * Long.bitCount(bits[row * WORDS + word]);
    }
    return sum / Long.SIZE;
  }
}
