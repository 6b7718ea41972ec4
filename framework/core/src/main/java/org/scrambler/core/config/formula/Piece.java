package org.scrambler.core.config.formula;

import java.util.ArrayList;
import java.util.List;
import org.scrambler.core.config.text.Marks;

/**
 * A part of a value's text.
 *
 * @param text with the marks of any substitutions inside it
 * @param substituted whether a substitution put it there, or the user typed it
 */
record Piece(String text, boolean substituted) {
  /** Splits at the outermost marks. */
  static List<Piece> split(String text) {
    List<Piece> pieces = new ArrayList<>();
    List<Piece> seamed = new ArrayList<>();
    int depth = 0;
    int start = 0;
    int seam = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == Marks.START && depth++ == 0) {
        pieces.add(new Piece(text.substring(start, i), false));
        start = i + 1;
      } else if (c == Marks.END && depth > 0 && --depth == 0) {
        pieces.add(new Piece(text.substring(start, i), true));
        start = i + 1;
      } else if (c == Marks.SEAM && depth == 0) {
        seamed.add(new Piece(text.substring(seam, i), true));
        seam = i + 1;
      }
    }
    pieces.add(new Piece(text.substring(start), false));
    seamed.add(new Piece(text.substring(seam), true));
    return seamed.size() > 1 ? seamed : pieces;
  }
}
