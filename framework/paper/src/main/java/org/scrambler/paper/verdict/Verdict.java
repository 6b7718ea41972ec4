package org.scrambler.paper.verdict;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scrambler.report.Page.Cell;

/** What the numbers say of a claim. */
public enum Verdict {
  AGREES,
  DIFFERS,
  NOT_RESOLVED;

  /** How many uncertainties two numbers may lie apart and still be the same. */
  private static final double REACH = 2;

  /** Returns the verdict on a measurement that should equal {@code expected}. */
  public static Verdict equal(Optional<Measured> measured, double expected) {
    if (measured.isEmpty()) {
      return NOT_RESOLVED;
    }
    double reach = REACH * measured.get().uncertainty();
    if (Math.abs(measured.get().value() - expected) > reach) {
      return DIFFERS;
    }
    // The rival rates of this theory are a factor of two apart.
    return reach < Math.abs(expected) / 2 ? AGREES : NOT_RESOLVED;
  }

  /** Returns the verdict on a measurement that should exceed {@code bound}. */
  public static Verdict above(Optional<Measured> measured, double bound) {
    return measured
        .filter(known -> Math.abs(known.value() - bound) > REACH * known.uncertainty())
        .map(known -> of(known.value() > bound))
        .orElse(NOT_RESOLVED);
  }

  /** Returns the verdict on a measurement that should stay under {@code bound}. */
  public static Verdict below(Optional<Measured> measured, double bound) {
    return above(measured.map(known -> known.times(-1)), -bound);
  }

  public static Verdict of(boolean holds) {
    return holds ? AGREES : DIFFERS;
  }

  /** Returns the verdict on many cases: one against it is enough, and most must be for it. */
  public static Verdict all(List<Verdict> cases) {
    if (cases.contains(DIFFERS)) {
      return DIFFERS;
    }
    return 2 * Collections.frequency(cases, AGREES) > cases.size() ? AGREES : NOT_RESOLVED;
  }

  /** Returns {@code agrees}, {@code differs} or {@code not resolved}. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public Cell cell(String text) {
    return new Cell(text, words().replace(' ', '-'));
  }
}
