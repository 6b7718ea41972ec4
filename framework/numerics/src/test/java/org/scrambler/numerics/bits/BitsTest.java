package org.scrambler.numerics.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
    new PairDraws(stay, hop, shrink, new Random(2)).step(after, 0, WORDS, WORDS);
    new PairDraws(stay, hop, shrink, new Random(2)).stepPlainly(plain, 0, WORDS, WORDS);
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
