package org.scrambler.core.rates.spread;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the two fronts of an OTOC on a chain. 1 − OTOC falls from 1 behind it to 0 ahead of it,
 * like the chance that a random walker has passed a site; the moments are that walker's. Unlike a
 * contour or a Gaussian's width, they are linear in time also while the front is skewed.
 *
 * @param rightward whether it moves to higher sites
 * @param narrow its moments from the sites near it, until it feels an end or the other front
 * @param wide the same from twice as many sites
 */
public record ChainFront(boolean rightward, List<Moments> narrow, List<Moments> wide) {
  /** A site is untouched while its OTOC is this close to 1, or within its error. */
  private static final double UNTOUCHED = 3e-4;

  /** The narrow view reaches this many standard deviations to each side, and so many sites more. */
  private static final double DEVIATIONS = 4.5;

  private static final double MARGIN = 8;

  /** A value with a larger error says too little about where the front is. */
  private static final double LARGEST_ERROR = 0.2;

  /**
   * The front at one time.
   *
   * @param time when
   * @param mean its distance from the source, in sites
   * @param meanError what the values' errors can do to that, however they are correlated
   * @param variance of its position
   * @param varianceError likewise
   */
  public record Moments(
      int time, double mean, double meanError, double variance, double varianceError) {}

  /** Returns the front that runs further before it feels an end. */
  public static ChainFront further(Spread spread) {
    int sites = spread.graph().sites();
    int source = spread.source();
    boolean ring = spread.graph().isRing();
    int ahead = ring ? meeting(spread) : sites - 1 - source;
    ChainFront right = follow(spread, 1, ahead);
    ChainFront left = follow(spread, -1, ring ? sites - ahead : source);
    return left.reach() > right.reach() ? left : right;
  }

  /** Returns how far the front gets while it is followed. */
  public double reach() {
    return narrow.isEmpty() ? 0 : narrow.get(narrow.size() - 1).mean();
  }

  /** Returns how far to the right of the source a ring stays untouched for longest. */
  private static int meeting(Spread spread) {
    int sites = spread.graph().sites();
    List<Integer> free = IntStream.range(1, sites).boxed().toList();
    for (int n = 0; n < spread.rows(); n++) {
      int row = n;
      List<Integer> still =
          free.stream()
              .filter(place -> isUntouched(spread, row, (spread.source() + place) % sites))
              .toList();
      if (still.isEmpty()) {
        break;
      }
      free = still;
    }
    return free.get(free.size() / 2);
  }

  private static boolean isUntouched(Spread spread, int row, int site) {
    return Math.abs(1 - spread.value(row, site)) <= UNTOUCHED + 4 * spread.error(row, site);
  }

  private static ChainFront follow(Spread spread, int direction, int length) {
    int[] sites =
        IntStream.rangeClosed(0, length)
            .map(
                place -> Math.floorMod(spread.source() + direction * place, spread.graph().sites()))
            .toArray();
    List<Moments> narrow = new ArrayList<>();
    List<Moments> wide = new ArrayList<>();
    Moments last = new Moments(0, 0, 0, 0, 0);
    for (int row = 1; row < spread.rows() && isUntouched(spread, row, sites[length]); row++) {
      double reach = MARGIN + DEVIATIONS * Math.sqrt(Math.max(0, last.variance()));
      double centre = moments(spread, row, sites, 0, Double.POSITIVE_INFINITY).mean();
      // A plateau or a tail behind the front pulls the mean of the whole ray back; this undoes it.
      centre = moments(spread, row, sites, centre, 2 * reach).mean();
      last = moments(spread, row, sites, centre, reach);
      Moments wider = moments(spread, row, sites, centre, 2 * reach);
      if (!Double.isFinite(centre + last.varianceError() + wider.varianceError())) {
        break;
      }
      narrow.add(last);
      wide.add(wider);
    }
    return new ChainFront(direction > 0, List.copyOf(narrow), List.copyOf(wide));
  }

  /**
   * Takes the sites behind the view as passed and those ahead of it as not; NaN if any is unknown.
   */
  private static Moments moments(Spread spread, int row, int[] sites, double centre, double reach) {
    int first = (int) Math.max(1, Math.ceil(centre - reach));
    int last = (int) Math.min(sites.length - 1, Math.floor(centre + reach));
    double mean = first - 1;
    double square = mean * mean;
    double meanError = 0;
    double varianceError = 0;
    for (int place = first; place <= last; place++) {
      double passed = 1 - spread.value(row, sites[place]);
      double error = spread.error(row, sites[place]);
      mean += error <= LARGEST_ERROR ? passed : Double.NaN;
      square += (2 * place - 1) * passed;
      meanError += error;
      varianceError += Math.abs(2 * (place - centre) - 1) * error;
    }
    return new Moments(spread.time(row), mean, meanError, square - mean * mean, varianceError);
  }
}
