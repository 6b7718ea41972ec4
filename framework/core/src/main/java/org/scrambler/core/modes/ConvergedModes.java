package org.scrambler.core.modes;

import java.util.LinkedHashMap;
import java.util.Map;
import org.scrambler.api.GateModes;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.modes.theory.GateChances;
import org.scrambler.core.modes.theory.Uncertain;

/** A gate's modes as predictions, which have no error of their own: a rough one is NaN. */
final class ConvergedModes implements GateModes {
  private static final int WINDOW = 14;
  private static final double GOAL = 5e-5;

  /** The largest relative error of a prediction. */
  private static final double CONVERGED = 1e-3;

  /** The error of a closed form, which a rate of 0 has too. */
  private static final double EXACT = 1e-12;

  /** No run is long enough for a mode to turn round with a smaller chance than this. */
  private static final double NEVER = 1e-10;

  /** The points of a sweep that share a gate share its windows, of up to 1 MiB in all. */
  private static final int MOST_KEPT = 16;

  private static final Map<GateChances, ConvergedModes> KEPT = new LinkedHashMap<>();

  private final ChainModes modes;

  private ConvergedModes(GateChances gate) {
    modes = new ChainModes(gate, WINDOW, GOAL);
  }

  static synchronized ConvergedModes of(GateChances gate) {
    if (KEPT.size() == MOST_KEPT && !KEPT.containsKey(gate)) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    return KEPT.computeIfAbsent(gate, ConvergedModes::new);
  }

  @Override
  public boolean isDualUnitary() {
    return modes.gate().stays() < NEVER;
  }

  @Override
  public double butterfly() {
    return converged(modes.butterfly());
  }

  /** A sharp front has a D near 0, which is as good as known once it is known to 1e-6. */
  double broadening() {
    Uncertain broadening = modes.broadening();
    return broadening.error() < 1e-6 ? broadening.value() : converged(broadening);
  }

  @Override
  public double wall() {
    return converged(modes.wall());
  }

  @Override
  public double magnon() {
    return converged(modes.magnon());
  }

  @Override
  public double slowerMode() {
    return converged(modes.slowerMode());
  }

  @Override
  public double echo() {
    return converged(modes.firstStage());
  }

  private static double converged(Uncertain number) {
    return number.error() <= CONVERGED * number.value() + EXACT ? number.value() : Double.NaN;
  }
}
