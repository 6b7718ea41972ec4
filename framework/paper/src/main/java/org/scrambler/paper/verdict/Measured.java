package org.scrambler.paper.verdict;

import java.util.Optional;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.Trace.Dot;

/** A number with its uncertainty. */
public record Measured(double value, double uncertainty) {
  /** Returns this with a further, independent uncertainty. */
  public Measured widened(double more) {
    return new Measured(value, StrictMath.hypot(uncertainty, more));
  }

  public Dot at(double x) {
    return new Dot(x, value, uncertainty);
  }

  public static String text(Optional<Measured> measured) {
    return measured.map(Measured::toString).orElse("–");
  }

  @Override
  public String toString() {
    return Wording.measured(value, uncertainty);
  }
}
