package org.scrambler.core.config.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A piece of a config's text. The pieces, joined, give the text back. */
public record Token(Type type, String text, int line) {
  /** The kinds of piece, in the order in which they are tried. */
  enum Type {
    /** Also a Markdown fence, copied along with an example. */
    COMMENT("(?:#|//|```)[^\\n]*+"),
    STRING("\"\"\"(?s:.*?)\"{3,}+|\"(?:[^\"\\\\\\n]++|\\\\.)*+\""),
    /** Quoted as a word processor or another language would. */
    MISQUOTED("[“”„«»\"][^“”„«»\"\\n]*+[“”«»\"]|['‘’‚][^'‘’‚\\n]*+['‘’]"),
    SUBSTITUTION("\\$\\{[^$}\\n]*+}"),
    OPEN("[{\\[]"),
    CLOSE("[}\\]]"),
    ASSIGN("\\+=|[=:]"),
    COMMA(","),
    NEWLINE("\\n"),
    SPACE("\\h++"),
    WORD("(?:[^\\s\\h\"“”„#{}\\[\\],=:$/+]++|/(?!/)|\\+(?!=))++"),
    OTHER("(?s:.)");

    private final String pattern;

    Type(String pattern) {
      this.pattern = pattern;
    }
  }

  private static final List<Type> TYPES = List.of(Type.values());
  private static final Pattern ANY =
      Pattern.compile(
          TYPES.stream().map(type -> "(" + type.pattern + ")").collect(Collectors.joining("|")));

  /** Hands over the pieces one by one, so that a text past a limit is not read to its end. */
  public static void split(String text, Consumer<Token> reader) {
    int line = 1;
    for (Matcher match = ANY.matcher(text); match.find(); ) {
      int group = 1;
      while (match.start(group) < 0) {
        group++;
      }
      reader.accept(new Token(TYPES.get(group - 1), match.group(), line));
      for (int i = match.start(); i < match.end(); i++) {
        line += text.charAt(i) == '\n' ? 1 : 0;
      }
    }
  }

  Token withText(Type newType, String newText) {
    return new Token(newType, newText, line);
  }
}
