package org.scrambler.paper.outlook;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.Point;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;

/**
 * The rates of a relaxation before and after the echo, when the light cone is back at its source.
 * They are for circuits whose stages no theory gives, and so assume no straight line.
 *
 * @param before the rate just before that echo
 * @param after the latest rate over whole periods of the echo
 */
record EchoRates(Optional<Measured> before, Optional<Measured> after) {
  /** How they are measured, for a caption. */
  static final String METHOD =
      " The rate before the echo compares the sums of ∣deviation∣ over the last two quarters of that"
          + " time, and the rate after it those over the last two periods of the echo. Each"
          + " uncertainty is the change since the stretches before. The"
          + " decay counts as faster if the rate grows by more than a quarter.";

  /** A second stage is faster than the first by more than this factor; the paper's is 2. */
  private static final double FASTER = 1.25;

  /**
   * Measures a series of qubits.
   *
   * @param period that of the circuit
   * @param quiet the last time at which the far end is not felt
   * @param echo the time from one echo to the next
   */
  static EchoRates of(List<Point> series, int period, int quiet, int echo) {
    int steps = series.size() - 1;
    int quarter = Math.max(1, quiet / 4 / period) * period;
    int half = echo / 2 / period * period;
    Optional<Measured> after = Optional.empty();
    for (int end = steps; after.isEmpty() && end - 2 * echo - half >= quiet; end -= period) {
      after = rate(new Stretch(series, end, echo), half);
    }
    return new EchoRates(rate(new Stretch(series, quiet, quarter), quarter), after);
  }

  /** Returns the verdict on there being two stages, of which the second is faster. */
  Verdict speedsUp() {
    return Verdict.above(Measured.difference(after, before.map(rate -> rate.times(FASTER))), 0);
  }

  String numbers() {
    return "the rate is %s before the echo, and %s after"
        .formatted(Measured.text(before), Measured.text(after));
  }

  private static Optional<Measured> rate(Stretch last, int shift) {
    return fall(last)
        .flatMap(late -> fall(last.earlier(shift)).map(early -> late.widenedTo(early)));
  }

  private static Optional<Measured> fall(Stretch stretch) {
    return stretch
        .fallSince(stretch.earlier(stretch.length()), Point::deviation)
        .map(fall -> fall.times(1.0 / stretch.length()));
  }
}
