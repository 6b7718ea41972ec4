package org.scrambler.core.config.formula;

import java.util.EmptyStackException;
import java.util.Optional;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.ExpressionBuilder;

/** Evaluates a formula that has just one reading. */
final class Arithmetic {
  private static final String OPERAND = "(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?|pi)";
  private static final String FUNCTION = "(?:sqrt|a?sin|a?cos|a?tan|exp|log2?)";
  private static final String TERM = "(?:[-+( ]|" + FUNCTION + " *+\\()*+" + OPERAND + "[) ]*+";

  /** Terms and operators in turn. The evaluator alone would also take 2 3*, as a stack does. */
  private static final Pattern WELL_FORMED = Pattern.compile(TERM + "(?:[-+*/^]" + TERM + ")*+");

  private static final Pattern PARTS =
      Pattern.compile("(?:" + OPERAND + "|" + FUNCTION + "|[-+*/^() ])++");

  /** The 2pi of 2pi/3, but not that of 1/2pi, which has two readings. */
  private static final Pattern MULTIPLE_OF_PI =
      Pattern.compile("(^|[-+(])( *+\\d++(?:\\.\\d++)?) *+pi");

  private static final Pattern MODULE = Pattern.compile("\\b(?:np|numpy|math)\\.");

  private Arithmetic() {}

  /** Returns lower-case text with the signs and names of other languages in one spelling. */
  static String spelling(String text) {
    return MODULE
        .matcher(text)
        .replaceAll("")
        .replace("π", "pi")
        .replace("arc", "a")
        .replaceAll("(?<=[a-z])\\[([^\\[\\]]*+)]", "($1)")
        .replaceAll("[×·]", "*")
        .replace("**", "^");
  }

  /** Returns whether text holds only what a formula is made of, in any order. */
  static boolean resemblesFormula(String text) {
    return PARTS.matcher(text).matches();
  }

  /**
   * Returns the value, if the text is a formula.
   *
   * @throws ArithmeticException if it divides by zero
   */
  static Optional<Double> value(String text) {
    String formula = text;
    if (!formula.contains("^") && !formula.matches(".*/ *[-+].*")) {
      formula = MULTIPLE_OF_PI.matcher(formula).replaceAll("$1$2*pi");
    }
    if (!WELL_FORMED.matcher(formula).matches()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new ExpressionBuilder(formula).implicitMultiplication(false).build().evaluate());
    } catch (IllegalArgumentException | EmptyStackException unbalanced) {
      return Optional.empty();
    }
  }
}
