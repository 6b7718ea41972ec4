package org.scrambler.core.config.formula;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.text.Marks;

/**
 * Plain values in one spelling: a whole number is an {@link Integer} or, if too large, a {@link
 * Long}; any other number is a {@link Double}; arithmetic is done.
 */
public final class Plain {
  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212\\ufe63\\uff0d]");

  private Plain() {}

  /**
   * Returns the plain value of a config's.
   *
   * @throws Refusal under {@code key}, if it is or holds an object, a null, or no finite number
   */
  public static Object of(String key, ConfigValue value) {
    return switch (value.valueType()) {
      case NUMBER -> number(key, (Number) value.unwrapped());
      case STRING -> text(key, Marks.undoubted((String) value.unwrapped()));
      case BOOLEAN -> value.unwrapped();
      case LIST -> ((ConfigList) value).stream().map(item -> of(key, item)).toList();
      case OBJECT, NULL ->
          throw new Refusal(key, "must be a number, a word or a list of those, got " + show(value));
    };
  }

  /**
   * Returns why a value has a second reading, if it comes from a list that may have decimal commas.
   */
  public static Optional<String> doubt(ConfigValue value) {
    if (value instanceof ConfigList list) {
      return list.stream().flatMap(item -> doubt(item).stream()).findFirst();
    }
    return !(value instanceof ConfigObject) && value.unwrapped() instanceof String text
        ? Marks.doubtIn(text)
        : Optional.empty();
  }

  /**
   * Returns a value as it was typed, in which 01 is not 1.
   *
   * @throws Refusal under {@code key}, if it is or holds an object or a null
   */
  public static String literal(String key, ConfigValue value) {
    return Marks.removed(marked(key, value));
  }

  /**
   * Returns the {@link #literal} for an option that may do arithmetic of its own. Where the text
   * holds a list, as a matrix does, brackets keep each substitution one value.
   */
  public static String forOption(String key, ConfigValue value) {
    String text = marked(key, value);
    return text.matches("(?s).*[\\[{\\n].*") ? Formula.bracketed(text, 0) : Marks.removed(text);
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
    return lowered(text.strip());
  }

  /** Returns a value on one line, for a message. */
  public static String show(ConfigValue value) {
    String rendered = value.render(ConfigRenderOptions.concise().setJson(false));
    return Formula.bracketed(Marks.undoubted(rendered).replace("\\u001f", ""), 0)
        .replaceAll("\"(\\d++)\"", "$1");
  }

  static String lowered(String text) {
    return DASH.matcher(text).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  static Number number(String key, Number number) {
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

  private static String marked(String key, ConfigValue value) {
    return switch (value.valueType()) {
      case NUMBER, STRING, BOOLEAN -> Marks.undoubted(value.atKey("text").getString("text"));
      case LIST -> ((ConfigList) value).stream().map(it -> marked(key, it)).toList().toString();
      case OBJECT, NULL -> throw new Refusal(key, "must be text, got " + show(value));
    };
  }

  private static Object text(String key, String text) {
    return Formula.value(key, text)
        .<Object>map(number -> number(key, number))
        .orElseGet(() -> Marks.removed(text).strip());
  }
}
