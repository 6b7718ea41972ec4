package org.scrambler.core.modes.theory;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The rates of a wall and of a magnon that move, from rest up to the butterfly velocity. They are
 * for a plot, and come from narrow windows.
 *
 * @param points by increasing velocity
 */
public record VelocityCurves(List<AtVelocity> points) {
  private static final int WINDOW = 10;
  private static final int VELOCITIES = 24;

  /** The tilts run from 0 to 2 in this many steps, finest where a wall's growth bends most. */
  private static final int TILTS = 28;

  /**
   * The rates at one velocity. Each error covers the grid of tilts, the change from a window of two
   * sites fewer, and the distance at rest from the rate that the widest window gives.
   *
   * @param velocity in sites a layer
   * @param tension the line tension E(v), which is the wall's rate
   * @param magnon the magnon's rate
   */
  public record AtVelocity(double velocity, Uncertain tension, Uncertain magnon) {}

  /** The growths w(p − 1) and m(2p) in one window, at each tilt p. */
  private record Growths(double[] wall, double[] magnon) {
    /** E(v) = max over p of p v − w(p − 1). */
    Uncertain tension(double velocity) {
      return greatest(n -> tilt(n) * velocity - wall[n]);
    }

    Uncertain magnonRate(double velocity) {
      return greatest(n -> 2 * tilt(n) * velocity - Math.max(magnon[n], 2 * wall[n]));
    }
  }

  /** Returns the curves of a gate. */
  public static VelocityCurves of(ChainModes modes) {
    GateChances gate = modes.gate();
    Uncertain wall = modes.wall();
    Uncertain magnon = modes.magnon();
    double fastest = modes.butterfly().value();
    if (gate.isDualUnitary() || !gate.entangles()) {
      return new VelocityCurves(
          List.of(new AtVelocity(0, wall, magnon), new AtVelocity(fastest, wall, magnon)));
    }
    Growths narrow = growths(gate, WINDOW - 2);
    Growths wide = growths(gate, WINDOW);
    double wallOff = Math.abs(wide.tension(0).value() - wall.value()) + wall.error();
    double magnonOff = Math.abs(wide.magnonRate(0).value() - magnon.value()) + magnon.error();
    return new VelocityCurves(
        IntStream.rangeClosed(0, VELOCITIES)
            .mapToDouble(n -> fastest * n / VELOCITIES)
            .mapToObj(
                v ->
                    new AtVelocity(
                        v,
                        compared(wide.tension(v), narrow.tension(v), wallOff),
                        compared(wide.magnonRate(v), narrow.magnonRate(v), magnonOff)))
            .toList());
  }

  private static Uncertain compared(Uncertain wide, Uncertain narrow, double atRest) {
    // A pair that is barely bound converges as 1/W², and has five such changes still to go.
    return wide.widened(Math.max(WINDOW / 2.0 * Math.abs(wide.value() - narrow.value()), atRest));
  }

  private static Growths growths(GateChances gate, int window) {
    EdgeWindow wall = EdgeWindow.wall(gate);
    EdgeWindow magnon = EdgeWindow.magnon(gate);
    return new Growths(
        tilts().map(p -> wall.growth(window, p - 1).value()).toArray(),
        tilts().map(p -> magnon.growth(window, 2 * p).value()).toArray());
  }

  private static DoubleStream tilts() {
    return IntStream.rangeClosed(0, TILTS).mapToDouble(VelocityCurves::tilt);
  }

  private static double tilt(int n) {
    return 2.0 * n * n / (TILTS * TILTS);
  }

  /** Returns the top of a concave function; between two tilts it rises by less than the error. */
  private static Uncertain greatest(IntToDoubleFunction atTilt) {
    int top = 0;
    for (int n = 1; n <= TILTS; n++) {
      top = atTilt.applyAsDouble(n) > atTilt.applyAsDouble(top) ? n : top;
    }
    double value = atTilt.applyAsDouble(top);
    double beside =
        Math.min(
            atTilt.applyAsDouble(Math.max(0, top - 1)),
            atTilt.applyAsDouble(Math.min(TILTS, top + 1)));
    return new Uncertain(value, (value - beside) / 4);
  }
}
