package org.scrambler.paper.outlook;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.paper.verdict.Measured;

/**
 * Some consecutive times of a series. Its size is the sum of a quantity's moduli over them, which a
 * sawtooth or a change of sign hardly moves.
 *
 * @param series has a point at every time
 * @param end the last of the times
 * @param length how many they are
 */
record Stretch(List<Point> series, int end, int length) {
  /** A sum is of no use if its points' errors add up to more than this share of it. */
  static final double ROUGH = 0.2;

  /** Returns the stretch that lies so much earlier. */
  Stretch earlier(int time) {
    return new Stretch(series, end - time, length);
  }

  List<Point> points() {
    return series.stream().filter(it -> it.time() > end - length && it.time() <= end).toList();
  }

  double middle() {
    return end - (length - 1) / 2.0;
  }

  /** Returns log₂ of an earlier stretch's size over this one's, with the points' errors. */
  Optional<Measured> fallSince(Stretch earlier, Function<Point, Scaled> quantity) {
    return Measured.difference(earlier.log2Size(quantity), log2Size(quantity));
  }

  private Optional<Measured> log2Size(Function<Point, Scaled> quantity) {
    List<Point> points = points();
    Scaled sum = points.stream().map(quantity).map(Scaled::abs).reduce(Scaled.ZERO, Scaled::plus);
    Scaled error = points.stream().map(Point::error).reduce(Scaled.ZERO, Scaled::plus);
    if (points.size() < length || error.compareTo(sum.times(ROUGH)) >= 0) {
      return Optional.empty();
    }
    return Optional.of(new Measured(sum.log2(), error.dividedBy(sum).doubleValue() / Math.log(2)));
  }
}
