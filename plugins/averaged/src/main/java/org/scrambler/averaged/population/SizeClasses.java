package org.scrambler.averaged.population;

import static org.scrambler.averaged.population.Population.STRINGS;
import static org.scrambler.averaged.population.Population.WORDS;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.scrambler.api.Scaled;

/**
 * The weights of a noisy population, whose strings are sorted by their number of occupied sites.
 * Noise spares short strings, so that late on they can carry the whole value though they were a
 * tiny part of it before. A draw by weight alone would lose them in every population alike, and no
 * error would show it. So each class keeps whole words of strings, however little it weighs.
 */
final class SizeClasses {
  /** Two for each doubling of the size, up to 2^16 sites; each must be able to have a word. */
  private static final int CLASSES = 32;

  /** The powers of the damping, and the same as doubles. */
  private final Scaled[] powers;

  private final double[] plainPowers;

  private final int[] classOfWord = new int[WORDS];

  /** The weight of one word of each class. */
  private final Scaled[] wordWeights = new Scaled[CLASSES];

  private final double[] shares = new double[WORDS];
  private Scaled norm = Scaled.ONE;

  /** For each string, its new class times CLASSES plus its old one. */
  private final int[] moves = new int[STRINGS];

  /** For each string, its weight in the unit of its new class. */
  private final double[] weights = new double[STRINGS];

  private final int[] parents = new int[STRINGS];

  SizeClasses(double damping, int mostHits) {
    powers = new Scaled[mostHits + 1];
    powers[0] = Scaled.ONE;
    for (int hits = 1; hits <= mostHits; hits++) {
      powers[hits] = powers[hits - 1].times(damping);
    }
    plainPowers = Arrays.stream(powers).mapToDouble(Scaled::doubleValue).toArray();
    Arrays.fill(wordWeights, Scaled.of(1.0 / WORDS));
    Arrays.fill(shares, 1.0 / WORDS);
  }

  /** Returns the weight of all strings. */
  Scaled norm() {
    return norm;
  }

  /** Returns the part of it that a word has. */
  double share(int word) {
    return shares[word];
  }

  /** The classes begin at the sizes 1, 2, 3, 4, 6, 8, 12, …. */
  private static int classOf(int size) {
    int octave = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size);
    return size < 2 ? 0 : Math.min(CLASSES - 1, 2 * octave - 1 + (size >> octave - 1 & 1));
  }

  /**
   * Draws the next strings, and returns the parent of each.
   *
   * @param sizes each string's occupied sites
   * @param hits how often noise has damped each since the last draw
   */
  int[] draw(int[] sizes, int[] hits, RandomGenerator random) {
    Scaled[] units = weigh(sizes, hits);
    double[] sums = new double[CLASSES];
    for (int string = 0; string < STRINGS; string++) {
      sums[moves[string] / CLASSES] += weights[string];
    }
    Scaled[] totals = new Scaled[CLASSES];
    Arrays.setAll(totals, c -> units[c].times(sums[c] / Long.SIZE));
    norm = Arrays.stream(totals).reduce(Scaled.ZERO, Scaled::plus);
    int[] words = allot(totals);
    int[] firstWord = new int[CLASSES];
    for (int c = 0, word = 0; c < CLASSES; word += words[c++]) {
      firstWord[c] = word;
      wordWeights[c] = totals[c].times(1.0 / Math.max(1, words[c]));
      Arrays.fill(classOfWord, word, word + words[c], c);
      Arrays.fill(shares, word, word + words[c], wordWeights[c].dividedBy(norm).doubleValue());
    }
    pickParents(sums, words, firstWord, random);
    return parents;
  }

  /**
   * Fills in the moves and the weights, and returns each class's unit: its heaviest string's word.
   */
  private Scaled[] weigh(int[] sizes, int[] hits) {
    int[] fewest = new int[CLASSES * CLASSES];
    Arrays.fill(fewest, Integer.MAX_VALUE);
    for (int string = 0; string < STRINGS; string++) {
      moves[string] = classOf(sizes[string]) * CLASSES + classOfWord[string % WORDS];
      fewest[moves[string]] = Math.min(fewest[moves[string]], hits[string]);
    }
    Scaled[] heaviest = new Scaled[fewest.length];
    Scaled[] units = new Scaled[CLASSES];
    Arrays.fill(units, Scaled.ZERO);
    for (int move = 0; move < fewest.length; move++) {
      if (fewest[move] < Integer.MAX_VALUE) {
        heaviest[move] = wordWeights[move % CLASSES].times(powers[fewest[move]]);
        if (heaviest[move].compareTo(units[move / CLASSES]) > 0) {
          units[move / CLASSES] = heaviest[move];
        }
      }
    }
    double[] relative = new double[fewest.length];
    for (int move = 0; move < fewest.length; move++) {
      if (fewest[move] < Integer.MAX_VALUE) {
        relative[move] = heaviest[move].dividedBy(units[move / CLASSES]).doubleValue();
      }
    }
    for (int string = 0; string < STRINGS; string++) {
      weights[string] = relative[moves[string]] * plainPowers[hits[string] - fewest[moves[string]]];
    }
    return units;
  }

  /**
   * Gives half of the words evenly to the classes that have any weight, one each at least, and the
   * rest by weight.
   */
  private int[] allot(Scaled[] totals) {
    int present = (int) Arrays.stream(totals).filter(total -> total.signum() > 0).count();
    int even = WORDS / 2 / present;
    int rest = WORDS - even * present;
    int[] words = new int[CLASSES];
    Scaled below = Scaled.ZERO;
    int given = 0;
    for (int c = 0; c < CLASSES; c++) {
      if (totals[c].signum() > 0) {
        below = below.plus(totals[c]);
        int due = (int) Math.round(rest * below.dividedBy(norm).doubleValue());
        words[c] = even + due - given;
        given = due;
      }
    }
    return words;
  }

  /** Systematic sampling: evenly spaced marks along each class's weight, from a random start. */
  private void pickParents(double[] sums, int[] words, int[] firstWord, RandomGenerator random) {
    double[] position = new double[CLASSES];
    double[] density = new double[CLASSES];
    int[] drawn = new int[CLASSES];
    int[] last = new int[CLASSES];
    for (int c = 0; c < CLASSES; c++) {
      position[c] = random.nextDouble();
      density[c] = words[c] == 0 ? 0 : words[c] * Long.SIZE / sums[c];
    }
    for (int string = 0; string < STRINGS; string++) {
      int c = moves[string] / CLASSES;
      position[c] += density[c] * weights[string];
      for (int due = Math.min((int) position[c], words[c] * Long.SIZE);
          drawn[c] < due;
          drawn[c]++) {
        parents[place(firstWord[c], drawn[c])] = string;
        last[c] = string;
      }
    }
    // Rounding can leave the last mark just past the end.
    for (int c = 0; c < CLASSES; c++) {
      for (; drawn[c] < words[c] * Long.SIZE; drawn[c]++) {
        parents[place(firstWord[c], drawn[c])] = last[c];
      }
    }
  }

  private static int place(int firstWord, int index) {
    return index % Long.SIZE * WORDS + firstWord + index / Long.SIZE;
  }
}
