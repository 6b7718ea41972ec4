package org.scrambler.paper.verdict;

import java.util.Locale;
import java.util.Optional;
import org.scrambler.report.Wording;

/**
 * A statement, and what was measured of it.
 *
 * @param statement what is claimed
 * @param numbers the evidence
 * @param verdict what follows from it
 */
public record Claim(String statement, String numbers, Verdict verdict) {
  /** Returns the claim that a measurement equals {@code expected}. */
  public static Claim equal(String statement, Optional<Measured> measured, double expected) {
    return new Claim(
        statement,
        measured.map(Measured::toString).orElse("no value")
            + ", against "
            + (measured.filter(known -> known.uncertainty() < 1e-3).isPresent()
                ? String.format(Locale.ROOT, "%.6f", expected)
                : Wording.number(expected)),
        Verdict.equal(measured, expected));
  }

  /** Returns this claim, which cannot agree unless its numbers are good enough. */
  public Claim provided(boolean goodEnough) {
    return goodEnough || verdict == Verdict.DIFFERS
        ? this
        : new Claim(statement, numbers, Verdict.NOT_RESOLVED);
  }

  /** Returns a claim whose run has failed, or has too little to say. */
  public static Claim open(String statement) {
    return new Claim(statement, "the runs give no value", Verdict.NOT_RESOLVED);
  }
}
