package org.scrambler.paper.outlook;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;

/**
 * The first echo on an open brickwork with V at site 0 and W at site 1, and the decay before it.
 *
 * @param sites the length L of the chain
 * @param series its OTOC
 */
record ChainEcho(int sites, List<Point> series) {
  /** Returns when an operator at the speed of light is back at W. */
  int time() {
    return 2 * sites - 2;
  }

  EchoRates rates() {
    return EchoRates.of(series, 2, time() - 1, 2 * sites);
  }

  /**
   * Returns the share by which the deviation at the echo misses the line through the two periods
   * before. A smooth curve misses it too, so the share of a period earlier is the uncertainty.
   */
  Optional<Measured> jump() {
    return miss(time()).flatMap(at -> miss(time() - 2).map(before -> at.widened(before.value())));
  }

  /**
   * Returns α of a value that falls as t^(−α), over the second half of the time before the echo.
   * Its uncertainty is its change since the quarter before, and α/√t: diffusion gives a series in
   * 1/√t, so the exponent can pause on its way to the limit.
   */
  Optional<Measured> exponent() {
    int end = time() - 2;
    return exponent(end)
        .flatMap(late -> exponent(halved(end)).map(late::widenedTo))
        .map(exponent -> exponent.widened(exponent.value() / Math.sqrt(end)));
  }

  /** Returns whether the exponent is over 1 in the quarter before already, and grows from there. */
  boolean steepens() {
    Optional<Measured> early = exponent(halved(time() - 2));
    return Verdict.above(early, 1) == Verdict.AGREES
        && Verdict.above(Measured.difference(exponent(time() - 2), early), 0) == Verdict.AGREES;
  }

  private Optional<Measured> exponent(int end) {
    Stretch late = new Stretch(series, end, 2);
    Stretch early = new Stretch(series, halved(end), 2);
    return late.fallSince(early, Point::value)
        .filter(fall -> early.middle() > 0)
        .map(fall -> fall.times(Math.log(2) / Math.log(late.middle() / early.middle())));
  }

  /** Keeps a time even, since odd and even times lie on different curves. */
  private static int halved(int time) {
    return time / 4 * 2;
  }

  private Optional<Measured> miss(int time) {
    List<Point> points =
        new Stretch(series, time, 5).points().stream().filter(it -> it.time() % 2 == 0).toList();
    if (points.size() < 3 || !points.stream().limit(2).allMatch(ChainEcho::isKnown)) {
      return Optional.empty();
    }
    Point first = points.get(0);
    Point second = points.get(1);
    Scaled expected = second.deviation().times(second.deviation()).dividedBy(first.deviation());
    double ratio = points.get(2).deviation().dividedBy(expected).doubleValue();
    double error =
        points.get(2).error().dividedBy(expected.abs()).doubleValue()
            + Math.abs(ratio) * (relativeError(first) + 2 * relativeError(second));
    return Optional.of(new Measured(Math.abs(ratio - 1), error));
  }

  private static boolean isKnown(Point point) {
    return point.deviation().signum() != 0 && relativeError(point) < Stretch.ROUGH;
  }

  private static double relativeError(Point point) {
    return point.error().dividedBy(point.deviation().abs()).doubleValue();
  }
}
