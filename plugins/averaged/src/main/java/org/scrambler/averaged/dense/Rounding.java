package org.scrambler.averaged.dense;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.PauliChances;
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

  /** What the sums of one gate add to the share. */
  private final double perGate;

  /** What the uncertainty of its weights adds, unless a {@link Twin} measures that. */
  private final double ofEntries;

  /** Whether terms can cancel within the vector, which takes a negative number. */
  private final boolean cancels;

  private double share;
  private Scaled before;

  /** Whether no reading has been taken yet. */
  private boolean isFirst = true;

  /** Starts before the stationary part, whose terms have that size, is taken out of the ket. */
  Rounding(ReplicaModel model, Scaled stationary) {
    perGate = 2 * Math.ulp(1.0) * model.dimension();
    double ofChances = Twin.isNeeded(model) ? 0 : ofChances(model);
    // Noise can favour a small weight at every gate; without it a history takes it once a site.
    boolean isNoisy = model.vacua().size() == 1;
    ofEntries = isNoisy ? ofChances + ofNoise(model) : 0;
    share = model.sites() * (4 * perGate + (isNoisy ? 0 : ofChances));
    before = model.sectors().isPresent() ? stationary : Scaled.ZERO;
    cancels =
        model.chances().isEmpty()
            || Stream.concat(Stream.of(model.gate()), model.ket().stream().map(SiteVector::real))
                .flatMapToDouble(DoubleStream::of)
                .anyMatch(entry -> entry < 0);
  }

  /** Returns the relative uncertainty of a product of one overlap on each of that many sites. */
  static double ofProduct(ReplicaModel model, int sites) {
    return 2 * Math.ulp(1.0) * model.dimension() * model.dimension() * sites;
  }

  /** Returns the largest relative uncertainty of a chance that is a factor of a gate's entry. */
  static double ofChances(ReplicaModel model) {
    if (model.chances().isEmpty()) {
      return 0;
    }
    PauliChances chances = model.chances().get();
    // In the spin frame the other two are added to numbers of order 1.
    DoubleStream factors =
        model.vacua().size() == 1
            ? DoubleStream.of(chances.stay(), chances.hop(), chances.spread())
            : DoubleStream.of(chances.spread());
    return factors.map(c -> chances.error(c) == 0 ? 0 : chances.error(c) / c).max().orElseThrow();
  }

  /** Returns the relative uncertainty of the noise on a gate's two sites. */
  private static double ofNoise(ReplicaModel model) {
    return model
        .chances()
        .filter(chances -> chances.survival() > 0)
        .map(chances -> 2 * chances.survivalError() / chances.survival())
        .orElse(0.0);
  }

  /** Returns the error of the reading that follows a layer of that many gates. */
  Scaled after(int gates, Reading reading) {
    if (reading.terms().signum() == 0) {
      return reading.apart();
    }
    // Terms that cancel within a layer leave their rounding behind.
    double fall = cancels ? Math.max(1, before.dividedBy(reading.terms()).doubleValue()) : 1;
    share =
        Math.min(
            1e30,
            isFirst && gates == 0 ? share * fall : share + gates * (perGate * fall + ofEntries));
    isFirst = false;
    before = reading.terms();
    if (apart.size() == REMEMBERED) {
      apart.removeFirst();
    }
    apart.addLast(reading.apart().dividedBy(reading.terms()));
    return reading.terms().times(Scaled.of(share).plus(Collections.max(apart)));
  }
}
