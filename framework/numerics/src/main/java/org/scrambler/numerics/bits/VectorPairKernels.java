package org.scrambler.numerics.bits;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarPairKernels} with the four lanes in one register. A helper would box vectors. */
final class VectorPairKernels {
  private static final VectorSpecies<Long> S = LongVector.SPECIES_256;
  private static final int LANES = PairDraws.LANES;

  /** Wider vectors than the CPU has are emulated, very slowly. */
  static final boolean SUITS = LongVector.SPECIES_PREFERRED.length() >= LANES;

  private VectorPairKernels() {}

  static void step(long[] digits, long[] state, long[] bits, int first, int second, int words) {
    for (int at = 0; at < words; at += LANES) {
      move(digits, state, bits, first + at, second + at);
    }
  }

  private static void move(long[] digits, long[] state, long[] bits, int first, int second) {
    LongVector x = LongVector.fromArray(S, bits, first);
    LongVector y = LongVector.fromArray(S, bits, second);
    LongVector lowOpen = x.or(y);
    if (!lowOpen.compare(NE, 0).anyTrue()) {
      return;
    }
    LongVector both = x.and(y);
    LongVector highOpen = lowOpen;
    LongVector low = LongVector.zero(S);
    LongVector high = LongVector.zero(S);
    LongVector s0 = LongVector.fromArray(S, state, 0);
    LongVector s1 = LongVector.fromArray(S, state, LANES);
    LongVector s2 = LongVector.fromArray(S, state, 2 * LANES);
    LongVector s3 = LongVector.fromArray(S, state, 3 * LANES);
    int k = 0;
    do {
      LongVector sum = s0.add(s3);
      LongVector random = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
      LongVector shifted = s1.lanewise(LSHL, 17);
      s2 = s2.lanewise(XOR, s0);
      s3 = s3.lanewise(XOR, s1);
      s1 = s1.lanewise(XOR, s2);
      s0 = s0.lanewise(XOR, s3);
      s2 = s2.lanewise(XOR, shifted);
      s3 = s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19));

      LongVector digit = both.and(digits[k + 1]).lanewise(XOR, digits[k]);
      LongVector decided = lowOpen.and(random.lanewise(XOR, digit));
      low = low.or(decided.and(digit));
      lowOpen = lowOpen.lanewise(XOR, decided);

      digit = both.and(digits[k + 3]).lanewise(XOR, digits[k + 2]);
      decided = highOpen.and(random.lanewise(XOR, digit));
      high = high.or(decided.and(digit));
      highOpen = highOpen.lanewise(XOR, decided);
      k += 4;
    } while (lowOpen.or(highOpen).compare(NE, 0).anyTrue() && k < digits.length);
    s0.intoArray(state, 0);
    s1.intoArray(state, LANES);
    s2.intoArray(state, 2 * LANES);
    s3.intoArray(state, 3 * LANES);
    x = LongVector.fromArray(S, bits, first);
    LongVector other = x.or(LongVector.fromArray(S, bits, second)).lanewise(XOR, low);
    LongVector exchange = x.and(high);
    other.lanewise(XOR, exchange).intoArray(bits, first);
    other.lanewise(XOR, high).lanewise(XOR, exchange).intoArray(bits, second);
  }
}
