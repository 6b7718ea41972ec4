package org.scrambler.core.modes.theory;

/**
 * The OTOC's first stage in one window after another: a wall goes out, and a magnon comes back. Its
 * growth is the least, over s from 0 to 1, of the larger of w(−s), which falls, and m(s), which
 * rises. Two free walls never are the larger, since w is convex and w(0) = 0.
 */
final class Crossing {
  private static final double CLOSE = 1e-10;
  private static final int MOST_TRIES = 40;

  private final EdgeWindow wall;
  private final EdgeWindow magnon;

  /** Where the two met in the last window, and the slope of their difference there. */
  private double s = 0.5;

  private double slope = 1;

  Crossing(GateChances gate) {
    wall = EdgeWindow.wall(gate);
    magnon = EdgeWindow.magnon(gate);
  }

  /** Returns the growth in a window that is wider than the last. */
  Uncertain growth(int sites) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double lastS = Double.NaN;
    double lastGap = Double.NaN;
    for (int tries = 1; ; tries++) {
      Uncertain out = wall.growth(sites, -s);
      Uncertain back = magnon.growth(sites, s);
      double gap = back.value() - out.value();
      if (s == 1 && back.high() <= out.low()) {
        return out;
      }
      double noise = out.error() + back.error();
      if (Math.abs(gap) <= CLOSE + noise || tries == MOST_TRIES) {
        // Wherever they cross, they do so at a height between these two.
        return new Uncertain(out.value() + gap / 2, Math.abs(gap) / 2 + noise);
      }
      low = gap < 0 ? s : low;
      high = gap < 0 ? high : s;
      double secant = (gap - lastGap) / (s - lastS);
      slope = secant > 0 && Double.isFinite(secant) ? secant : slope;
      lastS = s;
      lastGap = gap;
      double next = Math.min(1, s - gap / slope);
      s = next > low && next < high ? next : (low + Math.min(1, high)) / 2;
    }
  }

  /** Returns the s of the last window's crossing, or 1 if the wall alone is slower. */
  double tilt() {
    return s;
  }
}
