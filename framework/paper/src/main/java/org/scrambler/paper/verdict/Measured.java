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

  /** Returns this, with its distance from another estimate as a further uncertainty. */
  public Measured widenedTo(Measured other) {
    return widened(value - other.value);
  }

  /** Returns this times an exact number. */
  public Measured times(double factor) {
    return new Measured(factor * value, Math.abs(factor) * uncertainty);
  }

  /** Returns the quotient of two independent numbers, if both are known. */
  public static Optional<Measured> ratio(Optional<Measured> above, Optional<Measured> below) {
    return above.flatMap(
        a ->
            below.map(
                b -> a.times(1 / b.value).widened(a.value * b.uncertainty / (b.value * b.value))));
  }

  /** Returns the first of two independent numbers less the second, if both are known. */
  public static Optional<Measured> difference(Optional<Measured> one, Optional<Measured> other) {
    return one.flatMap(
        a -> other.map(b -> new Measured(a.value - b.value, a.uncertainty).widened(b.uncertainty)));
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
