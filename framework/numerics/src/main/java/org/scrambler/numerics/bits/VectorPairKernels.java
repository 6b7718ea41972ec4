package org.scrambler.numerics.bits;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.scrambler.numerics.bits.PairDraws.WORDS;
import static org.scrambler.numerics.bits.ScalarPairKernels.BELOW_HIGH;
import static org.scrambler.numerics.bits.ScalarPairKernels.BELOW_LOW;
import static org.scrambler.numerics.bits.ScalarPairKernels.BOTH;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarPairKernels} with several words in one register. Java would box vectors that a
 * helper takes, and at times those that a loop carries, so all state lives in the array.
 */
final class VectorPairKernels {
  private static final VectorSpecies<Long> S = LongVector.SPECIES_PREFERRED;

  private VectorPairKernels() {}

  static void compare(long[] work, long[] digits, int at) {
    LongVector lowDigit = LongVector.broadcast(S, digits[at]);
    LongVector lowChange = LongVector.broadcast(S, digits[at + 1]);
    LongVector highDigit = LongVector.broadcast(S, digits[at + 2]);
    LongVector highChange = LongVector.broadcast(S, digits[at + 3]);
    for (int word = 0; word < WORDS; word += S.length()) {
      LongVector s0 = LongVector.fromArray(S, work, word);
      LongVector s1 = LongVector.fromArray(S, work, WORDS + word);
      LongVector s2 = LongVector.fromArray(S, work, 2 * WORDS + word).lanewise(XOR, s0);
      LongVector s3 = LongVector.fromArray(S, work, 3 * WORDS + word);
      LongVector both = LongVector.fromArray(S, work, BOTH + word);
      LongVector low = LongVector.fromArray(S, work, BELOW_LOW + word);
      LongVector high = LongVector.fromArray(S, work, BELOW_HIGH + word);
      LongVector sum = s0.add(s3);
      LongVector zeros = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
      s3 = s3.lanewise(XOR, s1);
      s0.lanewise(XOR, s3).intoArray(work, word);
      s1.lanewise(XOR, s2).intoArray(work, WORDS + word);
      s2.lanewise(XOR, s1.lanewise(LSHL, 17)).intoArray(work, 2 * WORDS + word);
      s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19)).intoArray(work, 3 * WORDS + word);
      LongVector digit = both.and(lowChange).lanewise(XOR, lowDigit);
      zeros.and(digit).or(low.and(zeros.or(digit))).intoArray(work, BELOW_LOW + word);
      digit = both.and(highChange).lanewise(XOR, highDigit);
      zeros.and(digit).or(high.and(zeros.or(digit))).intoArray(work, BELOW_HIGH + word);
    }
  }
}
