package org.scrambler.numerics.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BitsTest {
  private static final int WORDS = 512;

  private static int bit(long[] bits, int from, int index) {
    return (int) (bits[from + index / 64] >>> index & 1);
  }

  /** Moves two long rows that follow each other. */
  private static void step(PairDraws draws, long[] bits, int from, boolean simd) {
    for (int at = from; at < from + WORDS; at += PairDraws.WORDS) {
      draws.step(bits, at, at + WORDS, simd);
    }
  }

  @Property(tries = 25, seed = "1")
  void pairsMoveWithTheirChancesAndAlikeWithoutSimd(
      @ForAll @DoubleRange(max = 1) double single,
      @ForAll @DoubleRange(max = 1) double part,
      @ForAll @DoubleRange(max = 0.5) double shrink) {
    double stay = single * part;
    double hop = single - stay;
    long[] before = new Random(1).longs(2 * WORDS).toArray();
    long[] after = before.clone();
    long[] plain = before.clone();
    step(new PairDraws(stay, hop, shrink, new Random(2)), after, 0, true);
    step(new PairDraws(stay, hop, shrink, new Random(2)), plain, 0, false);
    assertThat(after).isEqualTo(plain);
    double[][] counts = new double[4][5];
    for (int i = 0; i < 64 * WORDS; i++) {
      double[] row = counts[2 * bit(before, 0, i) + bit(before, WORDS, i)];
      row[2 * bit(after, 0, i) + bit(after, WORDS, i)]++;
      row[4]++;
    }
    double[][] chances = {
      {1, 0, 0, 0},
      {0, stay, hop, 1 - single},
      {0, hop, stay, 1 - single},
      {0, shrink, shrink, 1 - 2 * shrink}
    };
    for (int old = 0; old < 4; old++) {
      for (int now = 0; now < 4; now++) {
        double p = chances[old][now];
        assertThat(counts[old][now] / counts[old][4])
            .isCloseTo(p, within(5 * Math.sqrt(p * (1 - p) / counts[old][4])));
      }
    }
  }

  /** Chances below the rounded step's last digit come from the rare pairs alone. */
  @Test
  void tinyChancesAreNeitherLostNorRoundedUp() {
    int rounds = 1000;
    PairDraws draws = new PairDraws(1e-5, 1 - 5e-5, 2e-5, new Random(3));
    long[] counts = new long[4];
    long[] bits = new long[4 * WORDS];
    for (int round = 0; round < rounds; round++) {
      Arrays.fill(bits, -1);
      Arrays.fill(bits, WORDS, 2 * WORDS, 0);
      step(draws, bits, 0, true);
      step(draws, bits, 2 * WORDS, true);
      for (int at = 0; at < WORDS; at++) {
        counts[0] += Long.bitCount(bits[at] & ~bits[WORDS + at]);
        counts[1] += Long.bitCount(bits[at] & bits[WORDS + at]);
        counts[2] += Long.bitCount(~bits[2 * WORDS + at]);
        counts[3] += Long.bitCount(~bits[3 * WORDS + at]);
      }
    }
    double[] chances = {1e-5, 4e-5, 2e-5, 2e-5};
    for (int i = 0; i < counts.length; i++) {
      double expected = chances[i] * rounds * WORDS * Long.SIZE;
      assertThat((double) counts[i]).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }
  }

  @Test
  void blocksAreTransposed() {
    int words = 3;
    long[] before = new Random(1).longs(5 + 64 * words).toArray();
    long[] after = before.clone();
    BitBlocks.transpose(after, 5, words);
    for (int i = 0; i < 64 * 64 * words; i++) {
      int row = i % 64;
      int column = i / 64 % 64;
      int word = 5 + i / 4096;
      assertThat(bit(after, word + row * words, column))
          .isEqualTo(bit(before, word + column * words, row));
    }
  }
}
