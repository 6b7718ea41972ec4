package org.scrambler.core.config.text;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.text.Token.Type;

/**
 * Looks at each value that has several parts, which HOCON would join without a word. It refuses a
 * join that is a missing comma, and {@link Marks marks} the substitutions in the others.
 */
final class Joins {
  private static final String MISSING_COMMA = "a comma seems to be missing ";

  /** What arithmetic is made of, with $ for a substitution. */
  private static final Pattern ARITHMETIC =
      Pattern.compile(
          "(?i)(?:[-+−–*/^×·().\\d $π]|e|pi|(?:np|numpy|math)\\.|sqrt|a(?:rc)?|sin|cos|tan|xp|log)++");

  /** A space between two values, or one that makes "1 -2" two numbers in MATLAB and Julia. */
  private static final Pattern GAP = Pattern.compile("(?i)[\\d.)$πi] ++(?=[\\w.($π]|[-+−–]\\S)");

  /** An object or a list that is open, and the value that is being read in it. */
  private static final class Level {
    final boolean list;

    /** The index of each part's token; for an object or a list, that of its opening bracket. */
    final List<Integer> parts = new ArrayList<>();

    boolean inValue;
    boolean keyed;

    Level(boolean list) {
      this.list = list;
      inValue = list;
    }
  }

  private final List<Token> tokens;
  private final String source;
  private final Remarks remarks;
  private final List<String> texts;
  private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level(false)));

  private Joins(List<Token> tokens, String source, Remarks remarks) {
    this.tokens = tokens;
    this.source = source;
    this.remarks = remarks;
    texts = tokens.stream().map(Token::text).collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns the HOCON to parse. */
  static String hocon(List<Token> tokens, String source, Remarks remarks) {
    Joins joins = new Joins(tokens, source, remarks);
    for (int index = 0; index < tokens.size(); index++) {
      joins.read(index);
    }
    joins.endValue();
    return String.join("", joins.texts);
  }

  static String withMatrixAdvice(String reason) {
    return reason + CoreKeys.advice("matrix").map(advice -> "; " + advice).orElse("");
  }

  private void read(int index) {
    Level level = levels.element();
    Token token = tokens.get(index);
    switch (token.type()) {
      case OPEN -> {
        if (!level.inValue && !level.keyed && levels.size() > 1) {
          throw fatal(index, withMatrixAdvice("a key is missing before this " + token.text()));
        }
        level.inValue = true;
        level.parts.add(index);
        levels.push(new Level(token.text().equals("[")));
      }
      case CLOSE -> {
        endValue();
        if (levels.size() > 1) {
          levels.pop();
        }
      }
      case COMMA -> endValue();
      case NEWLINE -> {
        if (!level.parts.isEmpty()) {
          endValue();
        }
      }
      case SPACE -> {}
      default -> {
        if (level.inValue) {
          level.parts.add(index);
        }
        level.keyed = true;
        level.inValue |= token.type() == Type.ASSIGN;
      }
    }
  }

  private void endValue() {
    Level level = levels.element();
    List<Integer> parts = level.parts;
    boolean sound = parts.stream().noneMatch(index -> texts.get(index).equals("="));
    if (parts.size() > 1 && parts.stream().anyMatch(index -> is(index, Type.OPEN))) {
      checkBrackets(parts, level.list, sound);
    } else if (parts.size() > 1) {
      if (level.list) {
        checkItem(parts);
      }
      mark(parts);
    }
    // The parser gives a text of several lines its last one, but a joined text its first.
    parts.stream()
        .filter(index -> is(index, Type.STRING) && texts.get(index).contains("\n"))
        .forEach(
            index -> texts.set(index, quoted(Marks.START) + quoted(Marks.END) + texts.get(index)));
    parts.clear();
    level.inValue = level.list;
    level.keyed = false;
  }

  private void checkBrackets(List<Integer> parts, boolean inList, boolean sound) {
    for (int i = 1; i < parts.size(); i++) {
      int left = parts.get(i - 1);
      int right = parts.get(i);
      boolean bracket = is(left, Type.OPEN) || is(right, Type.OPEN);
      boolean mixed =
          is(left, Type.OPEN) && is(right, Type.OPEN) && !texts.get(left).equals(texts.get(right));
      if (mixed || (bracket && (isText(left) || isText(right)))) {
        throw fatal(right, textBesideBrackets(left, right, sound));
      }
      // ${base} { az = 1 } changes an option, and is one item.
      if (inList && !(is(left, Type.SUBSTITUTION) && changesOptions(right))) {
        refuse(right, MISSING_COMMA + "between two items of this list, which would merge into one");
      }
    }
  }

  private String textBesideBrackets(int left, int right, boolean sound) {
    if (!sound) {
      return MISSING_COMMA + "between two keys on this line";
    }
    if (right == left + 1 && texts.get(left).matches("(?i).*(sqrt|sin|cos|tan|exp|log)\"?")) {
      return withMatrixAdvice("outside quotes a function takes round brackets, as in sqrt(2)");
    }
    return texts.get(left).equals("{") || texts.get(right).equals("{")
        ? withMatrixAdvice(
            "text stands beside { }; a component with options is written { type = name, a = 1 }")
        : withMatrixAdvice("a list cannot be part of a formula or of other text");
  }

  /** Returns whether a token opens an object that names no component of its own. */
  private boolean changesOptions(int open) {
    int depth = 0;
    for (int index = open; index == open || depth > 0; index++) {
      depth += is(index, Type.OPEN) ? 1 : is(index, Type.CLOSE) ? -1 : 0;
      if (depth == 1 && texts.get(index).replace("\"", "").equals(CoreKeys.TYPE)) {
        return false;
      }
    }
    return texts.get(open).equals("{");
  }

  private void checkItem(List<Integer> parts) {
    List<Token> item = tokens.subList(parts.get(0), parts.get(parts.size() - 1) + 1);
    String shape = item.stream().map(Joins::shape).collect(Collectors.joining());
    if (!ARITHMETIC.matcher(shape).matches()) {
      return;
    }
    int gaps = 0;
    for (Matcher gap = GAP.matcher(shape); gap.find(); ) {
      int open = shape.substring(0, gap.end()).chars().map(Joins::nesting).sum();
      gaps += open == 0 ? 1 : 0;
    }
    if (gaps > 0) {
      String typed = item.stream().map(Token::text).collect(Collectors.joining()).replace("\"", "");
      String reason =
          MISSING_COMMA
              + "in '"
              + typed
              + "'; put commas between the items of a list, and write one formula without that space";
      refuse(parts.get(0), gaps > 2 ? withMatrixAdvice(reason) : reason);
    }
  }

  private static int nesting(int character) {
    return character == '(' ? 1 : character == ')' ? -1 : 0;
  }

  private static String shape(Token token) {
    return switch (token.type()) {
      case SUBSTITUTION -> "$";
      case SPACE -> " ";
      case WORD -> token.text().replace("\"", "");
      default -> token.text();
    };
  }

  private void mark(List<Integer> parts) {
    boolean amongText = parts.stream().anyMatch(this::isText);
    for (int i = 0; i < parts.size(); i++) {
      int index = parts.get(i);
      String text = texts.get(index);
      if (amongText && is(index, Type.SUBSTITUTION)) {
        texts.set(index, quoted(Marks.START) + text + quoted(Marks.END));
      } else if (!amongText && i + 1 < parts.size() && !text.startsWith("${?")) {
        texts.set(index, text + Marks.SEAM);
      }
    }
  }

  private static String quoted(char mark) {
    return ConfigUtil.quoteString(String.valueOf(mark));
  }

  private boolean isText(int index) {
    return !is(index, Type.OPEN) && !is(index, Type.SUBSTITUTION);
  }

  private boolean is(int index, Type type) {
    return tokens.get(index).type() == type;
  }

  private void refuse(int index, String reason) {
    remarks.problems().add(new Remark(source, tokens.get(index).line(), reason));
  }

  private RuntimeException fatal(int index, String reason) {
    return new Remark(source, tokens.get(index).line(), reason).fatal();
  }
}
