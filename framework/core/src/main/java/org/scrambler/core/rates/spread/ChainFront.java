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
   * @param variance of its position
   */
  public record Moments(int time, Moment mean, Moment variance) {}

  /**
   * A weighted sum over sites.
   *
   * @param value the sum
   * @param error what the errors of its terms can do to it, however they are correlated
   * @param noise what they do if they come from sampling, which ties only nearby sites together
   */
  public record Moment(double value, double error, double noise) {}

  /** Returns both fronts. The first is the one that has passed more sites by the last time. */
  public static List<ChainFront> both(Spread spread) {
    int sites = spread.graph().sites();
    int source = spread.source();
    boolean ring = spread.graph().isRing();
    int ahead = ring ? meeting(spread) : sites - 1 - source;
    int[] right = ray(spread, 1, ahead);
    int[] left = ray(spread, -1, ring ? sites - ahead : source);
    List<ChainFront> fronts = List.of(follow(spread, true, right), follow(spread, false, left));
    return passed(spread, left) > passed(spread, right)
        ? List.of(fronts.get(1), fronts.get(0))
        : fronts;
  }

  /** Returns the source, and so many sites in one direction. */
  private static int[] ray(Spread spread, int direction, int length) {
    return IntStream.rangeClosed(0, length)
        .map(place -> Math.floorMod(spread.source() + direction * place, spread.graph().sites()))
        .toArray();
  }

  /** A value that noise has made unknown counts as passed. */
  private static long passed(Spread spread, int[] ray) {
    return IntStream.of(ray).filter(site -> !(spread.value(spread.rows() - 1, site) > 0.5)).count();
  }

  /** Returns how far the front gets while it is followed. */
  public double reach() {
    return narrow.isEmpty() ? 0 : narrow.get(narrow.size() - 1).mean().value();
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

  private static ChainFront follow(Spread spread, boolean rightward, int[] sites) {
    int end = sites[sites.length - 1];
    List<Moments> narrow = new ArrayList<>();
    List<Moments> wide = new ArrayList<>();
    double variance = 0;
    for (int row = 1; row < spread.rows() && isUntouched(spread, row, end); row++) {
      double reach = MARGIN + DEVIATIONS * Math.sqrt(Math.max(0, variance));
      double centre = moments(spread, row, sites, 0, Double.POSITIVE_INFINITY).mean().value();
      // A plateau or a tail behind the front pulls the mean of the whole ray back; this undoes it.
      centre = moments(spread, row, sites, centre, 2 * reach).mean().value();
      Moments near = moments(spread, row, sites, centre, reach);
      Moments wider = moments(spread, row, sites, centre, 2 * reach);
      variance = near.variance().value();
      if (!Double.isFinite(centre + variance + wider.variance().value())) {
        break;
      }
      narrow.add(near);
      wide.add(wider);
    }
    return new ChainFront(rightward, List.copyOf(narrow), List.copyOf(wide));
  }

  /**
   * Takes the sites behind the view as passed and those ahead of it as not; NaN if any is unknown.
   */
  private static Moments moments(Spread spread, int row, int[] sites, double centre, double reach) {
    int first = (int) Math.max(1, Math.ceil(centre - reach));
    int last = (int) Math.min(sites.length - 1, Math.floor(centre + reach));
    double mean = first - 1;
    double square = mean * mean;
    double[] meanErrors = new double[Math.max(0, last - first + 1)];
    double[] varianceErrors = new double[meanErrors.length];
    for (int place = first; place <= last; place++) {
      double passed = 1 - spread.value(row, sites[place]);
      double error = spread.error(row, sites[place]);
      mean += error <= LARGEST_ERROR ? passed : Double.NaN;
      square += (2 * place - 1) * passed;
      meanErrors[place - first] = error;
      varianceErrors[place - first] = Math.abs(2 * (place - centre) - 1) * error;
    }
    double variance = square - mean * mean;
    // A string that is ahead is so on all sites within the front's width.
    double tied = 1 + Math.sqrt(Math.max(0, variance)) / 2;
    return new Moments(
        spread.time(row), moment(mean, meanErrors, tied), moment(variance, varianceErrors, tied));
  }

  private static Moment moment(double value, double[] errors, double tied) {
    double sum = 0;
    double squares = 0;
    for (double error : errors) {
      sum += error;
      squares += error * error;
    }
    return new Moment(value, sum, Math.min(sum, Math.sqrt(tied * squares)));
  }
}
