package org.scrambler.core.modes.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A gate's modes from the growths w(s) of a wall and m(s) of a magnon. Each quantity has windows of
 * its own, so its digits do not depend on what else was asked for.
 */
final class WindowModes implements ModeSource {
  /** No quantity is trusted to converge faster than by this ratio in two sites. */
  static final double FASTEST = 0.2;

  /** The step in s of the five-point derivatives at s = 0. */
  private static final double STEP = 0.02;

  /** Their error, as a share of their distance from the three-point ones. */
  private static final double NEXT_ORDER = 0.01;

  /** The window whose rough rates say how fast the others can converge. */
  private static final int ROUGH = 6;

  private final GateChances gate;
  private final WindowLimit wall;
  private final Magnon magnon;
  private final WindowLimit velocity;
  private final WindowLimit diffusion;
  private final WindowLimit crossing;
  private final WindowLimit fastMagnon;
  private final List<Double> tilts = new ArrayList<>();
  private final EdgeWindow front;
  private final Map<Integer, List<Uncertain>> derivatives = new HashMap<>();

  WindowModes(GateChances gate) {
    this.gate = gate;
    front = EdgeWindow.wall(gate);
    EdgeWindow resting = EdgeWindow.wall(gate);
    wall = new WindowLimit(sites -> resting.growth(sites, -1), () -> leastRatio(-1));
    magnon = new Magnon(gate, wall);
    velocity = new WindowLimit(sites -> derivatives(sites).get(0), () -> leastRatio(0));
    diffusion = new WindowLimit(sites -> derivatives(sites).get(1), () -> leastRatio(0));
    Crossing search = new Crossing(gate);
    crossing =
        new WindowLimit(
            sites -> {
              Uncertain growth = search.growth(sites);
              tilts.add(search.tilt());
              return growth;
            },
            () -> leastRatio(-tilt(WindowLimit.SMALLEST)));
    EdgeWindow string = EdgeWindow.magnon(gate);
    fastMagnon = new WindowLimit(sites -> string.growth(sites, 1), () -> FASTEST);
  }

  @Override
  public Uncertain butterfly(int window) {
    return velocity.from(window).within(0, 1);
  }

  @Override
  public Uncertain broadening(int window) {
    return diffusion.from(window).within(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public Uncertain wall(int window) {
    return wall.from(window).times(-1).widened(rounding()).within(0, 1);
  }

  @Override
  public Magnon.Finding magnon(int window) {
    return magnon.from(window);
  }

  @Override
  public Uncertain firstStage(int window) {
    Uncertain growth = crossing.from(window);
    if (tilt(window) == 1) {
      // The wall alone is slower here, but in a wider window the magnon may overtake it.
      growth = growth.widened(Math.max(0, fastMagnon.from(window).high() - growth.low()));
    }
    return growth.times(-1).within(0, 1);
  }

  private double tilt(int window) {
    return tilts.get(window / 2 - 1);
  }

  /** Returns what the rounding of the gate does to the wall near dual unitarity. */
  private double rounding() {
    return gate.wallSlope() * gate.rounding() / Math.sqrt(gate.stays());
  }

  /**
   * What a window cuts off a wall is a magnon that has left it and would have come back. That costs
   * the magnon's rate for the time that it takes, and more for a moving wall, which it must catch.
   */
  private double leastRatio(double s) {
    Uncertain speed = velocity.in(ROUGH);
    double perSite =
        speed.value() > 10 * speed.error()
            ? magnon.rateIn(ROUGH) / speed.value() + Math.abs(s + 1) * speed.value()
            : 0.1;
    return Math.max(FASTEST, StrictMath.pow(gate.q(), -2 * perSite));
  }

  /** Returns v_B = w′(0) and D = w″(0) / (2 ln q). */
  private List<Uncertain> derivatives(int sites) {
    return derivatives.computeIfAbsent(sites, this::differentiate);
  }

  private List<Uncertain> differentiate(int sites) {
    double unit = StrictMath.log(gate.q());
    double step = STEP / unit;
    double[] odd = new double[2];
    double[] even = new double[2];
    double noise = 0;
    for (int n = 1; n <= 2; n++) {
      Uncertain right = front.growth(sites, n * step);
      Uncertain left = front.growth(sites, -n * step);
      odd[n - 1] = (right.value() - left.value()) / (2 * n * step);
      even[n - 1] = (right.value() + left.value()) / (n * step * n * step);
      noise += (right.error() + left.error()) / n;
    }
    return List.of(
        refined(odd, noise / step), refined(even, 2 * noise / (step * step)).times(0.5 / unit));
  }

  /** Removes the error in step² from differences over one step and over two. */
  private static Uncertain refined(double[] differences, double noise) {
    double correction = (differences[0] - differences[1]) / 3;
    return new Uncertain(differences[0] + correction, noise + NEXT_ORDER * Math.abs(correction));
  }
}
