package org.scrambler.ensembles.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.ensembles.typed.Lexeme.Kind;

/** Finds the rows and entries of a matrix in text: a list of rows, one bracket, or a bare table. */
final class MatrixText {
  private MatrixText() {}

  static TypedMatrix read(String text, int q) {
    List<Lexeme> all = Lexeme.split(Printout.bare(text));
    int open = opening(all);
    int close = open < 0 ? all.size() : closing(all, open);
    boolean mathematica = open >= 0 && all.get(open).is("{");
    List<List<Lexeme>> lines = rows(all.subList(open + 1, close));
    Complex factor =
        open < 0
            ? Complex.of(1)
            : factor(all.subList(0, open), all.subList(close + 1, all.size()), mathematica);
    int size = q * q;
    if (lines.size() != size) {
      throw new Unreadable(
          "must have " + size + " rows at q = " + q + ", got " + lines.size() + qFor(lines.size()));
    }
    boolean pairs = lines.stream().allMatch(line -> isComplexPairs(line, size));
    List<List<List<Lexeme>>> rows = new ArrayList<>();
    for (List<Lexeme> line : lines) {
      List<List<Lexeme>> row = entries(line, pairs);
      rows.add(row);
      if (row.size() != size) {
        throw new Unreadable(
            "row %s must have %s entries, got %s: %s"
                .formatted(rows.size(), size, row.size(), Lexeme.show(line)));
      }
    }
    return new TypedMatrix(
        ComplexMatrix.of(
            size, (row, column) -> entry(rows, row, column, mathematica).times(factor)),
        Digits.of(all.stream().filter(Lexeme::isNumber).map(Lexeme::number).toList()));
  }

  /** Returns advice for a matrix that is a gate at another q. */
  private static String qFor(int rows) {
    int q = (int) Math.round(Math.sqrt(rows));
    return q > 1 && q * q == rows ? "; that is a gate on two sites at q = " + q : "";
  }

  private static Complex entry(
      List<List<List<Lexeme>>> rows, int row, int column, boolean mathematica) {
    List<Lexeme> entry = rows.get(row).get(column);
    try {
      return ComplexFormula.of(entry, mathematica);
    } catch (Unreadable fault) {
      throw new Unreadable(
          "row %s, column %s cannot be read from '%s': %s"
              .formatted(row + 1, column + 1, Lexeme.show(entry), fault.getMessage()));
    }
  }

  /** Returns the index of the matrix's bracket, which is none of Sqrt[2]; or −1. */
  private static int opening(List<Lexeme> all) {
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).is("[{") && (i == 0 || !ComplexFormula.isFunction(all.get(i - 1))))
        .findFirst()
        .orElse(-1);
  }

  private static int closing(List<Lexeme> lexemes, int open) {
    int depth = 0;
    for (int i = open; i < lexemes.size(); i++) {
      depth += lexemes.get(i).nesting();
      if (depth == 0 && lexemes.get(i).is(lexemes.get(open).is("[") ? "]" : "}")) {
        return i;
      }
    }
    throw new Unreadable("a bracket " + lexemes.get(open).text() + " is not closed");
  }

  /** Puts numbers in the matrix's place, to learn by what the text around it multiplies it. */
  private static Complex factor(List<Lexeme> before, List<Lexeme> after, boolean mathematica) {
    List<Complex> values = new ArrayList<>();
    String why = "";
    try {
      for (String standIn : List.of("(1)", "(3j)")) {
        List<Lexeme> formula =
            Stream.of(before, Lexeme.split(standIn), after).flatMap(List::stream).toList();
        values.add(ComplexFormula.of(unwrapped(formula), mathematica));
      }
      Complex miss = values.get(0).times(new Complex(0, -3)).plus(values.get(1));
      if (miss.abs() <= 1e-12 * values.get(0).abs()) {
        return values.get(0);
      }
    } catch (Unreadable fault) {
      why = ": " + fault.getMessage();
    }
    throw new Unreadable(
        "only a factor may stand beside the matrix, as in [[...], ...] / sqrt(2), got '"
            + (Lexeme.show(before) + " [...] " + Lexeme.show(after)).strip()
            + "'"
            + why);
  }

  private static List<List<Lexeme>> rows(List<Lexeme> inside) {
    List<Lexeme> flat = unwrapped(inside);
    if (flat.isEmpty() || !flat.get(0).is("[{")) {
      return parted(inside, ";\n").stream().filter(row -> !row.isEmpty()).toList();
    }
    List<List<Lexeme>> rows = new ArrayList<>();
    for (int at = 0; at < inside.size(); at++) {
      if (inside.get(at).is("[{")) {
        int close = closing(inside, at);
        List<Lexeme> row = unwrapped(inside.subList(at + 1, close));
        // In Julia, [[1, 2] [3, 4]] lists columns.
        if (at > 0 && inside.get(at - 1).is("]") && parted(row, ",").size() > 1) {
          throw new Unreadable("a comma is missing before row " + (rows.size() + 1));
        }
        rows.add(row);
        at = close;
      } else if (!inside.get(at).is(",;\n")) {
        throw new Unreadable(
            "'" + inside.get(at).text() + "' stands outside the rows, after row " + rows.size());
      }
    }
    return rows;
  }

  /** Returns the lexemes with each line end as white space. */
  private static List<Lexeme> unwrapped(List<Lexeme> lexemes) {
    List<Lexeme> flat = new ArrayList<>();
    boolean broken = false;
    for (Lexeme lexeme : lexemes) {
      if (!lexeme.is("\n")) {
        flat.add(new Lexeme(lexeme.kind(), lexeme.text(), lexeme.spaced() || broken));
      }
      broken = lexeme.is("\n");
    }
    return flat;
  }

  private static List<List<Lexeme>> entries(List<Lexeme> row, boolean pairs) {
    List<List<Lexeme>> byCommas = parted(row, ",");
    if (byCommas.size() > 1) {
      return byCommas;
    }
    return cut(row, i -> pairs ? row.get(i - 1).kind() == Kind.IMAGINARY : startsEntry(row, i));
  }

  /**
   * Returns whether a row is that many pairs of a real and an imaginary number. NumPy pads between
   * the two, so that its one entry "0. -1.j" looks like MATLAB's two.
   */
  private static boolean isComplexPairs(List<Lexeme> row, int size) {
    List<Lexeme> numbers = row.stream().filter(lexeme -> !lexeme.is("+-")).toList();
    return numbers.size() == 2 * size
        && IntStream.range(0, numbers.size())
            .allMatch(i -> numbers.get(i).kind() == (i % 2 == 0 ? Kind.REAL : Kind.IMAGINARY));
  }

  /** As in MATLAB and Julia, "1 -2" is two entries, and "1 - 2" and "1-2" are one. */
  private static boolean startsEntry(List<Lexeme> row, int i) {
    Lexeme last = row.get(i - 1);
    Lexeme next = row.get(i);
    boolean ended = last.kind() == Kind.SIGN ? last.is(")]") : !ComplexFormula.isFunction(last);
    boolean starts =
        next.kind() != Kind.SIGN
            || next.is("(√")
            || (next.is("+-") && i + 1 < row.size() && !row.get(i + 1).spaced());
    return ended && next.spaced() && starts;
  }

  /** Splits at those signs, outside brackets. One may end the lexemes. */
  private static List<List<Lexeme>> parted(List<Lexeme> lexemes, String signs) {
    return cut(lexemes, i -> lexemes.get(i - 1).is(signs)).stream()
        .map(part -> part.get(part.size() - 1).is(signs) ? part.subList(0, part.size() - 1) : part)
        .toList();
  }

  /** Starts a new part at each index above 0 that is outside brackets and passes the test. */
  private static List<List<Lexeme>> cut(List<Lexeme> lexemes, IntPredicate startsPart) {
    List<List<Lexeme>> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 1; i <= lexemes.size(); i++) {
      depth += lexemes.get(i - 1).nesting();
      if (i == lexemes.size() || (depth == 0 && startsPart.test(i))) {
        parts.add(lexemes.subList(start, i));
        start = i;
      }
    }
    return parts;
  }
}
