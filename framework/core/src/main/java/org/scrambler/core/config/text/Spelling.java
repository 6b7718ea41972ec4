package org.scrambler.core.config.text;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.text.Token.Type;

/** Turns what people type into HOCON, line for line, and reports what has two readings. */
final class Spelling {
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00ad\\u200b-\\u200f\\u2060]");

  /** Operators that HOCON allows only between quotes. */
  private static final Pattern RESERVED = Pattern.compile("[*^+]");

  private static final Pattern BETWEEN_ITEMS = Pattern.compile("[,;]?\\s++|;");
  private static final Pattern ONE_NUMBER = Pattern.compile("[^,]*+|[^,.]*\\d,\\d[^,.]*+");
  private static final Pattern LEADING_ZERO = Pattern.compile("\\d,0\\d");
  private static final Pattern LONE_FRACTION = Pattern.compile("[-−]?0,(?![01]$)\\d+");

  private final String source;
  private final Remarks remarks;
  private final List<Token> tokens = new ArrayList<>();

  /** The index of each bracket that is open, the innermost first. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private int keys;
  private int words;

  private Spelling(String source, Remarks remarks) {
    this.source = source;
    this.remarks = remarks;
  }

  /** Returns the repaired tokens, without comments. */
  static List<Token> repair(SourceText text, String source, Remarks remarks) {
    Spelling spelling = new Spelling(source, remarks);
    Token.split(
        text.text(),
        token -> {
          if (token.type() == Type.COMMENT) {
            spelling.checkComment(token);
            return;
          }
          if (token.type() != Type.SPACE && text.isGuessed(token.text())) {
            String guess = "the file is not UTF-8, so this line was read as Windows-1252";
            remarks.warnings().add(new Remark(source, token.line(), guess));
          }
          spelling.count(token);
          spelling.add(token);
        });
    return spelling.tokens;
  }

  private void count(Token token) {
    switch (token.type()) {
      case WORD, STRING, MISQUOTED -> words++;
      case ASSIGN -> keys += open.stream().anyMatch(this::opensList) ? 0 : 1;
      case NEWLINE, COMMA -> words = 0;
      default -> {}
    }
    if (keys > Limits.KEYS) {
      throw new Remark(source, token.line(), Outline.TOO_MANY).fatal();
    }
    // The parser joins words in quadratic time.
    if (words > Limits.WORDS) {
      String reason =
          "more than " + Limits.WORDS + " words without a comma or a line end, which is the limit";
      throw new Remark(source, token.line(), reason).fatal();
    }
  }

  private void add(Token token) {
    String text = token.text();
    switch (token.type()) {
      case MISQUOTED -> tokens.add(quoted(token, text.substring(1, text.length() - 1)));
      case WORD -> addWord(token.withText(Type.WORD, INVISIBLE.matcher(text).replaceAll("")));
      case OPEN -> {
        open.push(tokens.size());
        tokens.add(token);
        if (open.size() > Limits.NESTING) {
          throw new Remark(source, token.line(), Outline.TOO_DEEP).fatal();
        }
      }
      case CLOSE -> {
        if (isInList()) {
          checkList(tokens.subList(open.element(), tokens.size()));
        }
        open.poll();
        tokens.add(token);
      }
      case SPACE -> tokens.add(token.withText(Type.SPACE, text.replaceAll("[^\\t]", " ")));
      default -> tokens.add(token);
    }
  }

  /** Julia's 1//3 and Python's floor division would be the number before a comment. */
  private void checkComment(Token comment) {
    Token last = tokens.isEmpty() ? comment : tokens.get(tokens.size() - 1);
    if (last != comment
        && last.text().matches("(?s).*(\\d|pi|π|[)}])\"?")
        && last.type() != Type.CLOSE
        && comment.text().matches("(?s)//\\d.*")) {
      refuse(comment, "// starts a comment; write a fraction with one slash, as in 1/3");
    }
  }

  private void refuse(Token token, String reason) {
    remarks.problems().add(new Remark(source, token.line(), reason));
  }

  private void addWord(Token word) {
    int last = tokens.size() - 1;
    if (!isInList() && last > 0 && tokens.get(last).type() == Type.COMMA) {
      String before = tokens.get(last - 1).text();
      if (before.matches(".*\\d\"?") && word.text().matches("\\d.*")) {
        String typed = before.replace("\"", "") + "," + word.text();
        refuse(
            word,
            typed.contains(".")
                ? typed + " is no number; a list needs brackets, and a sweep takes several values"
                : typed
                    + " has a decimal comma; write "
                    + typed.replace(',', '.')
                    + ", and thousands without a separator");
        // Reading on as if it were a point finds the file's other problems.
        tokens.set(last, word.withText(Type.WORD, "."));
      }
    }
    boolean reserved = RESERVED.matcher(word.text()).find();
    tokens.add(reserved ? word.withText(Type.WORD, ConfigUtil.quoteString(word.text())) : word);
  }

  /** In a list a comma also separates, so only the spacing tells [0,2, 0,5] from four numbers. */
  private void checkList(List<Token> list) {
    List<Token> inside = list.subList(1, list.size());
    if (inside.stream().anyMatch(token -> token.type() == Type.OPEN)) {
      return;
    }
    String text =
        inside.stream()
            .map(token -> token.type() == Type.WORD ? token.text().replace("\"", "") : token.text())
            .collect(Collectors.joining())
            .strip();
    List<String> items = BETWEEN_ITEMS.splitAsStream(text).toList();
    if (LEADING_ZERO.matcher(text).find()
        || (items.size() > 1
            && items.stream().anyMatch(item -> item.contains(","))
            && items.stream().allMatch(item -> ONE_NUMBER.matcher(item).matches()))) {
      doubt(
          list,
          "this list seems to have a decimal comma; write decimals with a point, and a space after"
              + " each comma between numbers: ["
              + text
              + "]");
    } else if (LONE_FRACTION.matcher(text).matches()) {
      doubt(
          list,
          "["
              + text
              + "] may have a decimal comma; write ["
              + text.replace(',', '.')
              + "] for one number, or ["
              + text.replace(",", ", ")
              + "] for two");
    }
  }

  /** Sites and patterns have no decimals, so the option that gets the list settles the doubt. */
  private void doubt(List<Token> list, String reason) {
    for (int i = 0; i < list.size(); i++) {
      Token item = list.get(i);
      if (item.type() == Type.WORD) {
        list.set(i, item.withText(Type.WORD, Marks.doubt(reason) + item.text()));
        return;
      }
    }
  }

  private boolean isInList() {
    return !open.isEmpty() && opensList(open.element());
  }

  private boolean opensList(int index) {
    return tokens.get(index).text().equals("[");
  }

  private static Token quoted(Token token, String text) {
    return token.withText(Type.STRING, ConfigUtil.quoteString(text));
  }
}
