package org.scrambler.averaged.dense;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * Estimates the rounding error of one bra's deviation, time by time. Each gate rounds a coefficient
 * on its own scale, and that error then decays as the vector does, so the error is a slowly growing
 * share of the sum of the sizes of the overlap's terms.
 */
final class Rounding {
  /** The twin can cross the first run by chance, so its largest share of this many times counts. */
  private static final int REMEMBERED = 4;

  private final Deque<Scaled> apart = new ArrayDeque<>();

  /** What one gate, with the rounding of its own entries, adds to the share. */
  private final double perGate;

  /** The most that a layer can magnify the share by. */
  private final double mostFall;

  private double share;
  private Scaled before = Scaled.ZERO;

  Rounding(ReplicaModel model) {
    perGate = 2 * Math.ulp(1.0) * model.dimension();
    share = 4 * model.sites() * perGate;
    double smallest =
        Stream.concat(Stream.of(model.gate()), model.ket().stream().map(SiteVector::real))
            .flatMapToDouble(DoubleStream::of)
            .filter(entry -> entry != 0)
            .min()
            .orElseThrow();
    // Without a negative number nothing cancels, and only the entries' own rounding counts.
    mostFall = smallest > 0 && model.isReal() ? 1 / smallest : Double.POSITIVE_INFINITY;
  }

  /** Returns the error of the reading that follows a layer of that many gates. */
  Scaled after(int gates, Reading reading) {
    if (reading.terms().signum() == 0) {
      return Scaled.ZERO;
    }
    // Terms that cancel within a layer leave their rounding behind.
    double fall = Math.max(1, Math.min(mostFall, before.dividedBy(reading.terms()).doubleValue()));
    share = Math.min(1e30, share + gates * perGate * fall);
    before = reading.terms();
    if (apart.size() == REMEMBERED) {
      apart.removeFirst();
    }
    apart.addLast(reading.apart().dividedBy(reading.terms()));
    return reading.terms().times(Scaled.of(share).plus(Collections.max(apart)));
  }
}
