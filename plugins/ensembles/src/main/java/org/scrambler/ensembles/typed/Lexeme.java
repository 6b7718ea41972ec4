package org.scrambler.ensembles.typed;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number, a name or a sign in a printed matrix.
 *
 * @param spaced whether white space comes before it, which can part two entries
 */
record Lexeme(Kind kind, String text, boolean spaced) {
  enum Kind {
    REAL,
    /** A number with i, j or im attached, which binds before any operator. */
    IMAGINARY,
    /** In lower case, and without its module: np.sqrt and Sqrt are sqrt. */
    NAME,
    SIGN
  }

  private static final int LONGEST_NUMBER = 100;

  /** Mathematica marks precision with ` and exponents with *^; Julia's single precision has f. */
  private static final Pattern ANY =
      Pattern.compile(
          "(?<space>\\h*+)(?:(?<digits>\\d++\\.?+\\d*+|\\.\\d++)(?:`[\\d.]*+)?"
              + "(?:(?:[eEf]|\\*\\^)(?<exponent>[-+]?\\d{1,3}+))?(?<unit>(?:im|[ijJ])(?!\\p{L}))?"
              + "|(?:(?:np|numpy|jnp|c?math|torch|sympy|sp)\\.)?(?<name>\\p{L}[\\p{L}\\d_]*+)"
              + "|(?<sign>(?s:.)))");

  static List<Lexeme> split(String text) {
    List<Lexeme> lexemes = new ArrayList<>();
    for (Matcher match = ANY.matcher(text.strip()); match.find(); ) {
      boolean spaced = !match.group("space").isEmpty();
      String digits = match.group("digits");
      String name = match.group("name");
      if (digits != null) {
        if (digits.length() > LONGEST_NUMBER) {
          throw new Unreadable("a number has more than " + LONGEST_NUMBER + " digits");
        }
        String exponent = match.group("exponent");
        Kind kind = match.group("unit") == null ? Kind.REAL : Kind.IMAGINARY;
        lexemes.add(new Lexeme(kind, exponent == null ? digits : digits + "e" + exponent, spaced));
      } else if (name != null) {
        lexemes.add(new Lexeme(Kind.NAME, name.toLowerCase(Locale.ROOT), spaced));
      } else {
        lexemes.add(new Lexeme(Kind.SIGN, match.group("sign"), spaced));
      }
    }
    return lexemes;
  }

  /** Returns the lexemes as text, for a message. */
  static String show(List<Lexeme> lexemes) {
    StringBuilder text = new StringBuilder();
    for (Lexeme lexeme : lexemes.subList(0, Math.min(lexemes.size(), 20))) {
      text.append(lexeme.spaced ? " " : "")
          .append(lexeme.text)
          .append(lexeme.kind == Kind.IMAGINARY ? "j" : "");
    }
    return text.toString().strip() + (lexemes.size() > 20 ? " ..." : "");
  }

  /** Returns whether this is one of those signs. */
  boolean is(String signs) {
    return kind == Kind.SIGN && signs.contains(text);
  }

  boolean isNumber() {
    return kind == Kind.REAL || kind == Kind.IMAGINARY;
  }

  /** Returns a number with just the digits that were typed. */
  BigDecimal number() {
    return new BigDecimal(text);
  }

  /** Returns by how much this changes the number of open brackets. */
  int nesting() {
    return is("([{") ? 1 : is(")]}") ? -1 : 0;
  }
}
