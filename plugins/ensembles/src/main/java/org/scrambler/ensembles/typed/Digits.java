package org.scrambler.ensembles.typed;

import java.math.BigDecimal;
import java.util.List;

/**
 * How exactly the numbers of a matrix were written down.
 *
 * @param count the decimals that its largest entries have; below {@link #FEWEST}, they are taken to
 *     be exact
 * @param single whether all could be numbers in single precision
 * @param shorter the squared errors of the numbers that have fewer decimals, but {@link #FEWEST}
 */
public record Digits(int count, boolean single, double shorter) {
  /** The fewest decimals that are taken for rounded. */
  public static final int FEWEST = 4;

  /** Eight roundings of single precision, as a gate that was computed in it has. */
  private static final double SINGLE_ERROR = 8 * 0x1p-24;

  /**
   * Programs print a number of decimals or of significant digits, and may drop zeros at the end. So
   * the best number tells the format. A shorter one may also have been typed with fewer digits.
   */
  static Digits of(List<BigDecimal> numbers) {
    int best = numbers.stream().mapToInt(Digits::digits).reduce(0, Math::max);
    double shorter =
        numbers.stream()
            .filter(number -> number.scale() >= FEWEST && number.scale() < best)
            .mapToDouble(number -> 0.25 * Math.pow(10, -2.0 * number.scale()))
            .sum();
    return new Digits(best, numbers.stream().allMatch(Digits::isSingle), shorter);
  }

  /** 0.0998 has three significant digits, but shows that four decimals were printed. */
  private static int digits(BigDecimal number) {
    int digits = Math.min(number.precision(), number.scale());
    boolean shows = number.scale() >= FEWEST && number.scale() - number.precision() < FEWEST;
    return shows ? Math.max(digits, FEWEST) : digits;
  }

  /** Returns the most that rounding can have moved a matrix of that size, in the Frobenius norm. */
  public double error(int size) {
    if (count < FEWEST) {
      return 0;
    }
    double part = Math.max(0.5 * Math.pow(10, -count), single ? SINGLE_ERROR : 0);
    return Math.sqrt(2.0 * size * size * part * part + shorter);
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
