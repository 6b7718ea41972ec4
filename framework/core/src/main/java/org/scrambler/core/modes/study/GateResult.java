package org.scrambler.core.modes.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.scrambler.core.config.GateSetup;
import org.scrambler.core.modes.theory.Binding;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.modes.theory.GateChances;
import org.scrambler.core.modes.theory.Uncertain;
import org.scrambler.core.modes.theory.VelocityCurves;

/**
 * The modes of one gate of a config.
 *
 * @param setup what was asked for
 * @param chances the two numbers that determine the rest
 * @param values every quantity
 * @param binding whether the magnon is bound
 * @param curves the rates against velocity, which a long sweep has for a few of its gates
 */
public record GateResult(
    GateSetup setup,
    GateChances chances,
    Map<ModeQuantity, Uncertain> values,
    Binding binding,
    Optional<VelocityCurves> curves) {
  /** The relative error at which a window is wide enough. */
  private static final double GOAL = 1e-5;

  /** An error above this share of the value, and above rounding, is worth a warning. */
  private static final double ROUGH = 0.01;

  static GateResult of(GateSetup setup, int window, boolean withCurves) {
    GateChances chances = GateChances.of(setup.gates(), setup.q()).orElseThrow();
    ChainModes modes = new ChainModes(chances, window, GOAL);
    Map<ModeQuantity, Uncertain> values = new EnumMap<>(ModeQuantity.class);
    for (ModeQuantity quantity : ModeQuantity.values()) {
      values.put(quantity, quantity.of(modes));
    }
    return new GateResult(
        setup,
        chances,
        values,
        modes.binding(),
        withCurves ? Optional.of(VelocityCurves.of(modes)) : Optional.empty());
  }

  /** Returns one quantity. */
  public Uncertain get(ModeQuantity quantity) {
    return Objects.requireNonNull(values.get(quantity));
  }

  /** Returns the quantities for which the widest window was too narrow. */
  public List<ModeQuantity> unconverged() {
    return Stream.of(ModeQuantity.values())
        .filter(quantity -> get(quantity).error() > Math.max(ROUGH * get(quantity).value(), 1e-5))
        .toList();
  }
}
