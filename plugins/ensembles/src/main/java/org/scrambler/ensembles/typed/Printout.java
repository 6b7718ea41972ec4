package org.scrambler.ensembles.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes from a printed matrix what its program put around the entries. */
final class Printout {
  /** Each is replaced in turn. */
  private static final List<Rule> RULES =
      List.of(
          new Rule("\\r\\n?", "\n"),
          new Rule("[\\ufeff\\u200b]", ""),
          new Rule("\\h++", " "),
          new Rule("[#%].*+", ""),
          new Rule("[\\u2010-\\u2015\\u2212]", "-"),
          // Lines that go on: Mathematica's and Python's, then MATLAB's.
          new Rule("\\\\\\n", ""),
          new Rule("(?<=\\S) ?\\.\\.\\. ?\\n", " "),
          // Out[3]=, U =, ans =
          new Rule("\\A\\s*+(?:Out ?\\[\\d++](?://\\w++)? ?[:=]|\\p{L}\\w*+ ?=)", ""),
          // 4×4 Matrix{ComplexF64}:, 4×4 single matrix
          new Rule("\\A\\s*+\\d++[×x]\\d++ \\p{L}.*+\\n", ""),
          // ComplexF64[, Complex{Int64}[
          new Rule("\\b(?:Complex(?:F\\d\\d|\\{\\w++})|(?:Float|Int)\\d\\d|Bool)(?=\\[)", ""),
          // dtype=complex64, shape=(4, 4), or a type by position
          new Rule(",\\s*+[a-z_]++ ?= ?(?:\\([\\d, ]*+\\)|[\\w.'\":]++)", ""),
          new Rule("(?<=]),\\s*+(?:np\\.)?(?:complex|float)\\d*+(?=\\))", ""),
          new Rule("// ?MatrixForm|;\\s*+\\z", ""),
          new Rule("\\\\\\[(?:Imaginary|Exponential)?(I|J|E|Pi)]", "$1"),
          new Rule("\\*\\*", "^"),
          new Rule("[×·]|(?<!\\d)\\.\\*", "*"),
          new Rule("(?<!\\d)\\./|//", "/"),
          // Julia's zeros in a diagonal or sparse matrix
          new Rule("⋅", "0"));

  /** MATLAB and Octave print a wide matrix in blocks under such headings. */
  private static final Pattern COLUMNS =
      Pattern.compile("(?m)^ ?Columns? \\d++(?: (?:through|and) \\d++)?:? ?$");

  private static final Pattern ELLIPSIS = Pattern.compile("\\.\\.\\.|[…⋮⋱]");

  private record Rule(Pattern pattern, String replacement) {
    Rule(String pattern, String replacement) {
      this(Pattern.compile(pattern), replacement);
    }
  }

  private Printout() {}

  /** Returns the entries with their brackets, and any factor. */
  static String bare(String printed) {
    String text = printed;
    for (Rule rule : RULES) {
      text = rule.pattern().matcher(text).replaceAll(rule.replacement());
    }
    if (ELLIPSIS.matcher(text).find()) {
      throw new Unreadable(
          "the printout leaves entries out, where it has dots; print all of them, or save the"
              + " matrix and name it as file");
    }
    return COLUMNS.matcher(text).find() ? sideBySide(COLUMNS.split(text)) : text;
  }

  private static String sideBySide(String[] blocks) {
    List<StringBuilder> rows = new ArrayList<>();
    for (String block : blocks) {
      List<String> lines = block.lines().filter(line -> !line.isBlank()).toList();
      if (rows.isEmpty()) {
        lines.forEach(line -> rows.add(new StringBuilder()));
      } else if (lines.size() != rows.size()) {
        throw new Unreadable("its blocks of columns differ in their number of rows");
      }
      for (int row = 0; row < lines.size(); row++) {
        rows.get(row).append(' ').append(lines.get(row));
      }
    }
    return rows.stream().collect(Collectors.joining("\n"));
  }
}
