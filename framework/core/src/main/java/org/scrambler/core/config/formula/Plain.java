package org.scrambler.core.config.formula;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.scrambler.api.Refusal;

/**
 * Plain values in one spelling: a whole number is an {@link Integer} or, if too large, a {@link
 * Long}; any other number is a {@link Double}; arithmetic is done.
 */
public final class Plain {
  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212\\ufe63\\uff0d]");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
  private static final String OPERAND = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?|pi";
  private static final Pattern ARITHMETIC =
      Pattern.compile(
          "(?=.*(?:\\d|pi))(?:"
              + OPERAND
              + "|(?:sqrt|a?sin|a?cos|a?tan|exp|log2?)(?= *\\()|[-+*/^() ])++");

  /** The 2pi of 2pi/3, but not that of 1/2pi, which has two readings. */
  private static final Pattern MULTIPLE_OF_PI =
      Pattern.compile("(^|[-+(])( *+\\d++(?:\\.\\d++)?) *+pi");

  private static final int LONGEST_FORMULA = 200;

  private Plain() {}

  /**
   * Returns the plain value of a config's.
   *
   * @throws Refusal under {@code key}, if it is or holds an object, a null, or no finite number
   */
  public static Object of(String key, ConfigValue value) {
    return switch (value.valueType()) {
      case NUMBER -> number(key, (Number) value.unwrapped());
      case STRING -> text(key, (String) value.unwrapped());
      case BOOLEAN -> value.unwrapped();
      case LIST -> ((ConfigList) value).stream().map(item -> of(key, item)).toList();
      case OBJECT, NULL ->
          throw new Refusal(key, "must be a number, a word or a list of those, got " + show(value));
    };
  }

  /**
   * Returns a value as it was typed, in which 01 is not 1.
   *
   * @throws Refusal under {@code key}, if it is or holds an object or a null
   */
  public static String literal(String key, ConfigValue value) {
    return switch (value.valueType()) {
      case NUMBER, STRING, BOOLEAN -> value.atKey("text").getString("text");
      case LIST -> ((ConfigList) value).stream().map(it -> literal(key, it)).toList().toString();
      case OBJECT, NULL -> throw new Refusal(key, "must be text, got " + show(value));
    };
  }

  /** Returns a value with each of its numbers in the one spelling. */
  public static Object normal(String key, Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> normal(key, item)).toList();
    }
    return value instanceof Number number ? number(key, number) : value;
  }

  /** Returns a word as names are spelt: lower case, with plain hyphens. */
  public static String word(String text) {
    return DASH.matcher(text.strip()).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  /** Returns a value on one line, for a message. */
  public static String show(ConfigValue value) {
    return value.render(ConfigRenderOptions.concise().setJson(false));
  }

  private static Number number(String key, Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      throw new Refusal(key, "must be a finite number, got " + value);
    }
    if (value == (int) value) {
      return (int) value;
    }
    if (number instanceof Long || (value == Math.rint(value) && Math.abs(value) <= 0x1p53)) {
      return number.longValue();
    }
    return value;
  }

  private static Object text(String key, String text) {
    String formula = word(text).replace("π", "pi").replaceAll("[×·]", "*").replace("**", "^");
    if (WHOLE.matcher(formula).matches()) {
      return number(key, Long.parseLong(formula));
    }
    if (formula.matches("[-+]?\\d++,\\d++")) {
      throw new Refusal(key, text + " has a decimal comma; write " + formula.replace(',', '.'));
    }
    if (formula.length() > LONGEST_FORMULA || !ARITHMETIC.matcher(formula).matches()) {
      return text.strip();
    }
    if (!formula.contains("^") && !formula.matches(".*/ *[-+].*")) {
      formula = MULTIPLE_OF_PI.matcher(formula).replaceAll("$1$2*pi");
    }
    try {
      // Without a sign between them, 1/2pi has two readings and "1 000" a wrong one.
      return number(
          key, new ExpressionBuilder(formula).implicitMultiplication(false).build().evaluate());
    } catch (ArithmeticException e) {
      throw new Refusal(key, "must be a finite number, but " + text + " divides by zero");
    } catch (IllegalArgumentException | EmptyStackException notArithmetic) {
      return text.strip();
    }
  }
}
