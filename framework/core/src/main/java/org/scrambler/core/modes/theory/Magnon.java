package org.scrambler.core.modes.theory;

import java.util.DoubleSummaryStatistics;

/** The magnon at rest: a bound pair of walls, or else two free ones. */
final class Magnon {
  /** The step in s for the wall's curvature. */
  private static final double STEP = 0.02;

  /** The error of the attraction, in changes from one window to the next, for each site. */
  private static final double DRIFT = 0.75;

  private final GateChances gate;
  private final WindowLimit wall;
  private final WindowLimit confined;
  private final WindowLimit stiffness;

  /** The rate and the verdict that one window gives. */
  record Finding(Uncertain rate, Binding binding) {}

  /** Makes the magnon of a gate whose wall has that growth at s = −1. */
  Magnon(GateChances gate, WindowLimit wall) {
    this.gate = gate;
    this.wall = wall;
    EdgeWindow string = EdgeWindow.magnon(gate);
    confined = new WindowLimit(sites -> string.growth(sites, 0), () -> WindowModes.FASTEST);
    EdgeWindow edge = EdgeWindow.wall(gate);
    stiffness = new WindowLimit(sites -> stiffness(edge, sites), () -> WindowModes.FASTEST);
  }

  /** Returns the rate in that window alone, which is never too low. */
  double rateIn(int window) {
    return -Math.max(confined.in(window).value(), 2 * wall.in(window).value());
  }

  Finding from(int window) {
    Uncertain free = wall.from(window).within(-1, 0).times(-2);
    // A wider window only adds histories, and no weight is negative.
    double most = -confined.in(window).low();
    Uncertain held = confined.from(window).times(-1).within(0, Math.max(0, most));
    Binding binding =
        Math.min(most, held.high()) < free.low()
            ? Binding.BOUND
            : held.low() > free.high() ? Binding.UNBOUND : Binding.UNDECIDED;
    Finding plain = new Finding(held.min(free), binding);
    boolean shallow = binding == Binding.UNDECIDED || held.error() > 0.01 * (free.value() - most);
    if (binding == Binding.UNBOUND || !shallow || free.error() > held.error()) {
      return plain;
    }
    return nearThreshold(window, free, plain);
  }

  private Finding nearThreshold(int window, Uncertain free, Finding plain) {
    Uncertain stiff = stiffness.from(window);
    DoubleSummaryStatistics attractions = new DoubleSummaryStatistics();
    DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
    for (double threshold : new double[] {-free.low(), -free.high()}) {
      for (double stiffer : new double[] {stiff.low(), stiff.high()}) {
        WallPair pair = new WallPair(threshold, stiffer);
        // Angles keep a hard repulsion, κ → −∞, finite.
        double angle = angle(pair, window, window);
        double drift =
            Math.max(
                Math.abs(angle - angle(pair, window - 2, window)),
                Math.abs(angle - angle(pair, window - 4, window)) / 4);
        for (double sign : new double[] {-1, 1}) {
          double end = angle + sign * DRIFT * window * drift;
          double attraction = StrictMath.tan(Math.max(-1.57, Math.min(1.57, end))) / window;
          attractions.accept(attraction);
          rates.accept(-pair.growth(attraction));
        }
      }
    }
    if (Double.isNaN(attractions.getSum())) {
      return plain;
    }
    if (attractions.getMax() < 0 && plain.binding() == Binding.UNDECIDED) {
      return new Finding(free, Binding.UNBOUND);
    }
    WallPair pair = new WallPair(-free.value(), stiff.value());
    double best = -pair.growth(StrictMath.tan(angle(pair, window, window)) / window);
    Uncertain rate = Uncertain.between(rates.getMin(), best, rates.getMax());
    return new Finding(
        rate.error() < plain.rate().error() ? rate : plain.rate(),
        attractions.getMin() > 0 ? Binding.BOUND : plain.binding());
  }

  private double angle(WallPair pair, int window, int unit) {
    double narrower = confined.in(window - 2).value();
    return StrictMath.atan(unit * pair.attraction(window, narrower, confined.in(window).value()));
  }

  /** Returns w″(−1) / ln² q. */
  private Uncertain stiffness(EdgeWindow edge, int sites) {
    Uncertain left = edge.growth(sites, -1 - STEP);
    Uncertain right = edge.growth(sites, -1 + STEP);
    Uncertain middle = wall.in(sites);
    double step = STEP * StrictMath.log(gate.q());
    return new Uncertain(
            left.value() + right.value() - 2 * middle.value(),
            left.error() + right.error() + 2 * middle.error())
        .times(1 / (step * step));
  }
}
