package org.scrambler.core.modes.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/** Finds what a quantity tends to in an endless window, from its values in 2, 4, 6 … sites. */
final class WindowLimit {
  /** The first window that has three changes behind it. */
  static final int SMALLEST = 8;

  /**
   * The error, in geometric tails. A quantity that converges as 1/W² has one and a half of them
   * still to go, and one that converges as 1/W has two.
   */
  private static final double TAILS = 3;

  /**
   * A ratio nearer to 1 than this is too uncertain to extrapolate with, and only sets the error.
   */
  private static final double SLOWEST = 0.85;

  private final IntFunction<Uncertain> inWindow;
  private final DoubleSupplier leastRatio;
  private final List<Uncertain> values = new ArrayList<>();

  /**
   * Makes the limit of a quantity.
   *
   * @param inWindow its value in that many sites; called once for each, in order
   * @param leastRatio by theory, the ratio of successive changes may yet rise to this
   */
  WindowLimit(IntFunction<Uncertain> inWindow, DoubleSupplier leastRatio) {
    this.inWindow = inWindow;
    this.leastRatio = leastRatio;
  }

  /** Returns the value in that window, with the error of its eigenvalues alone. */
  Uncertain in(int window) {
    while (2 * values.size() < window) {
      values.add(inWindow.apply(2 * values.size() + 2));
    }
    return values.get(window / 2 - 1);
  }

  /** Returns the limit, as the windows up to that one show it. */
  Uncertain from(int window) {
    Uncertain last = in(window);
    double latest = change(window);
    double earlier = change(window - 2);
    double earliest = change(window - 4);
    double noise = last.error() + in(window - 2).error();
    boolean steady = latest * earlier > 0 && earlier * earliest > 0;
    double seen;
    if (Math.abs(latest) <= noise) {
      seen = 0;
    } else if (steady) {
      seen = latest / earlier;
    } else {
      // Around a turning point one change is small by accident.
      double most = Math.max(Math.abs(earlier), Math.abs(earliest));
      seen = Math.sqrt(Math.abs(latest) / most);
    }
    double ratio = Math.max(seen, leastRatio.getAsDouble());
    if (!(ratio < 1 && Double.isFinite(noise))) {
      return last.widened(Double.POSITIVE_INFINITY);
    }
    double expected =
        Math.abs(earlier) * Math.min(ratio, Math.abs(earlier) / (Math.abs(earliest) + noise));
    double change = Math.max(Math.abs(latest), expected) + noise;
    double trusted = steady ? Math.min(seen, SLOWEST) : 0;
    return new Uncertain(
        last.value() + latest * trusted / (1 - trusted),
        last.error() + TAILS * change * ratio / (1 - ratio));
  }

  private double change(int window) {
    return in(window).value() - in(window - 2).value();
  }
}
