package org.scrambler.core.config.formula;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.text.Marks;

/** The number that a value's text stands for, where each substitution is one value. */
final class Formula {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern BEFORE_DIGITS = Pattern.compile("\\d(?:\\.|\\.?e[-+]?)$");
  private static final Pattern BEFORE_DIVISOR = Pattern.compile("[/^][-+ ]*+$");

  /**
   * Text in the evaluator's spelling.
   *
   * @param typed how many of its characters the user typed as this one formula
   * @param substitutes whether a substitution's number is in it
   */
  private record Spelt(String text, int typed, boolean substitutes) {}

  private Formula() {}

  /**
   * Returns the number, if the text is one or a formula.
   *
   * @throws Refusal under {@code key}, if it has two readings or divides by zero
   */
  static Optional<Number> value(String key, String text) {
    return value(key, spell(key, text, 0));
  }

  private static Optional<Number> value(String key, Spelt spelt) {
    String formula = spelt.text().strip();
    if (WHOLE.matcher(formula).matches()) {
      return Optional.of(Long.parseLong(formula));
    }
    if (formula.matches("[-+]?\\d++,\\d++")) {
      throw new Refusal(key, formula + " has a decimal comma; write " + formula.replace(',', '.'));
    }
    if (spelt.typed() > Limits.FORMULA) {
      return Optional.empty();
    }
    try {
      Optional<Double> value = Arithmetic.value(formula);
      if (value.isEmpty() && spelt.substitutes() && Arithmetic.resemblesFormula(formula)) {
        throw new Refusal(
            key,
            "a substitution is one value, so this reads "
                + formula
                + ", which is no formula; write an operator between values, as in 2*${x}");
      }
      return value.map(number -> number);
    } catch (ArithmeticException e) {
      throw new Refusal(key, "must be a finite number, but " + formula + " divides by zero");
    }
  }

  private static Spelt spell(String key, String text, int depth) {
    if (depth > 2 * Limits.SUBSTITUTIONS) {
      throw new Refusal(key, "its substitutions are nested too deep");
    }
    List<Piece> pieces = Piece.split(text);
    StringBuilder formula = new StringBuilder();
    int typed = 0;
    boolean substitutes = false;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      String own = Arithmetic.spelling(Plain.lowered(piece.text()));
      Spelt inner =
          piece.substituted()
              ? spell(key, piece.text(), depth + 1)
              : new Spelt(own, own.length(), false);
      Optional<Number> number = piece.substituted() ? value(key, inner) : Optional.empty();
      if (number.isEmpty()) {
        formula.append(inner.text());
        typed += inner.typed();
        substitutes |= inner.substitutes();
      } else {
        String after = i + 1 < pieces.size() ? Plain.lowered(pieces.get(i + 1).text()) : "";
        Number value = Plain.number(key, number.get());
        formula.append(placed(value, inner.text(), formula, Arithmetic.spelling(after)));
        typed++;
        substitutes = true;
      }
    }
    return new Spelt(formula.toString(), typed, substitutes);
  }

  /**
   * Returns a substitution's number in brackets, unless only its digits can stand in that place.
   */
  private static String placed(Number value, String written, CharSequence before, String after) {
    String digits = Plain.lowered(value.toString());
    if (BEFORE_DIGITS.matcher(before).find()) {
      // 1e-${k} and 0.${d}
      return WHOLE.matcher(written).matches() ? written : asDigits(value, digits);
    }
    if (before.isEmpty() && after.matches("e[-+]?\\d++")) {
      return digits;
    }
    boolean timesPi =
        after.stripLeading().startsWith("pi") && !BEFORE_DIVISOR.matcher(before).find();
    return "(" + digits + (timesPi ? ")*" : ")");
  }

  private static String asDigits(Number value, String digits) {
    return value instanceof Integer ? digits : "(" + digits + ")";
  }

  /** Returns text with brackets around each substitution that is one value of several parts. */
  static String bracketed(String text, int depth) {
    StringBuilder result = new StringBuilder();
    for (Piece piece : Piece.split(text)) {
      boolean deeper = piece.substituted() && depth < 2 * Limits.SUBSTITUTIONS;
      String inner = deeper ? bracketed(piece.text(), depth + 1) : Marks.removed(piece.text());
      boolean compound =
          deeper && inner.matches("[^\\[\\]{};,\\n]++") && !inner.matches("[\\w.]++|[-+ ]++");
      result.append(compound ? "(" + inner + ")" : inner);
    }
    return result.toString();
  }
}
