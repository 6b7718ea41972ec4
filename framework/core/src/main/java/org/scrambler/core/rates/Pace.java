package org.scrambler.core.rates;

import java.util.List;
import java.util.SplittableRandom;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.api.Refusal;
import org.scrambler.core.modes.theory.GateChances;

/**
 * How far a gate lags behind the light cone. It says from when a fit can be trusted, and changes no
 * fitted value.
 *
 * @param stays the chance that the gate leaves a one-site operator on that site alone
 * @param spreads the chance that it puts the operator on both sites
 */
record Pace(double stays, double spreads) {
  /** That of a dual-unitary gate which is far from SWAP. */
  static final Pace LIGHT = new Pace(0, 1);

  /** Gates that move an operator more readily than this show no early stage of their own. */
  private static final double SLOW = 0.3;

  /** The early stage ends in a change of sign, where the chance to have stayed is about 2⁻¹⁵. */
  private static final double SETTLING_BITS = 20;

  /** Drawing a gate and finding its chances takes q⁶ operations. */
  private static final int LARGEST_DRAWN = 8;

  /** Under a gate that spreads less than this, as SWAP itself, only noise makes anything decay. */
  private static final double NEVER = 1e-12;

  static Pace of(Experiment experiment) {
    int q = experiment.chain().q();
    try {
      return GateChances.of(experiment.gates(), q)
          .map(chances -> new Pace(chances.stays(), chances.spreads()))
          .orElseGet(() -> drawn(experiment));
    } catch (Refusal tooLarge) {
      return drawn(experiment);
    }
  }

  private static Pace drawn(Experiment experiment) {
    if (experiment.chain().q() > LARGEST_DRAWN) {
      return LIGHT;
    }
    List<Bond> bonds =
        experiment.schedule().period().stream().flatMap(layer -> layer.bonds().stream()).toList();
    List<GateChances> gates =
        experiment.gates().draw(bonds, new SplittableRandom(experiment.seed())).stream()
            .map(GateChances::of)
            .toList();
    return new Pace(
        gates.stream().mapToDouble(GateChances::stays).average().orElse(0),
        gates.stream().mapToDouble(GateChances::spreads).average().orElse(1));
  }

  /**
   * Returns the time until which a slow gate's series shows only how the operator leaves its own
   * site. That is a steady exponential too, up to six times as fast as either stage.
   */
  int settling() {
    return stays < SLOW
        ? 0
        : whole(SETTLING_BITS * StrictMath.log(2) / Math.abs(StrictMath.log(stays)));
  }

  /**
   * Returns the time by which an operator has had that many chances to grow. Near SWAP this is
   * long, though the operator moves at the speed of light.
   */
  int grown(double chances) {
    return spreads < NEVER ? 0 : whole(chances / spreads);
  }

  /**
   * Returns the rate, in powers of e, at which a lone operator grows; a magnon decays no faster.
   */
  double growth() {
    return -StrictMath.log1p(-spreads);
  }

  /**
   * Returns when the gate's front has gone as far as the light cone has at that time. The speed is
   * a cautious rule of thumb: for qubits, up to a tenth under the butterfly velocity.
   */
  int stretched(double time) {
    return whole(time * (1 + 2 * stays) / (1 - stays));
  }

  /** Rounds a time, and keeps that of a gate which moves nothing far from overflow. */
  private static int whole(double time) {
    return (int) Math.round(Math.min(time, 1e9));
  }
}
