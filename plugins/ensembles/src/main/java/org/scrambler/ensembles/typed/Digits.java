package org.scrambler.ensembles.typed;

import java.math.BigDecimal;
import java.util.List;

/**
 * How exactly the numbers of a matrix were written down.
 *
 * @param count the decimals that its largest entries have; below {@link #FEWEST}, they are taken to
 *     be exact
 * @param single whether all could be numbers in single precision
 */
public record Digits(int count, boolean single) {
  /** The fewest decimals that are taken for rounded. */
  public static final int FEWEST = 4;

  /** Eight roundings of single precision, as a gate that was computed in it has. */
  private static final double SINGLE_ERROR = 8 * 0x1p-24;

  /**
   * Programs print a number of decimals or of significant digits, and may drop zeros at the end. So
   * the best number tells the format, and no number with four decimals or more is better than its
   * last.
   */
  static Digits of(List<BigDecimal> numbers) {
    int best = 0;
    int coarsest = Integer.MAX_VALUE;
    for (BigDecimal number : numbers) {
      int digits = Math.min(number.precision(), number.scale());
      if (number.scale() >= FEWEST) {
        coarsest = Math.min(coarsest, number.scale());
        digits = number.scale() - number.precision() < FEWEST ? Math.max(digits, FEWEST) : digits;
      }
      best = Math.max(best, digits);
    }
    return new Digits(Math.min(best, coarsest), numbers.stream().allMatch(Digits::isSingle));
  }

  /** Returns by how much a real or an imaginary part may be off. */
  public double error() {
    if (count < FEWEST) {
      return 0;
    }
    return Math.max(0.5 * Math.pow(10, -count), single ? SINGLE_ERROR : 0);
  }

  /** Returns these digits in words, for a message. */
  public String description() {
    return single && count > 6 ? "single precision" : count + " digits";
  }

  private static boolean isSingle(BigDecimal number) {
    double value = number.doubleValue();
    return Math.abs((float) value - value) <= 0.501 * Math.pow(10, -number.scale());
  }
}
