package org.scrambler.core.modes.theory;

import java.util.Optional;

/** The modes of the gates that need no window; theirs would have degenerate eigenvalues. */
record ClosedForms(
    Uncertain velocity,
    Uncertain diffusion,
    Uncertain wallRate,
    Magnon.Finding pair,
    Uncertain firstRate)
    implements ModeSource {
  static Optional<ModeSource> of(GateChances gate) {
    if (gate.isDualUnitary()) {
      return Optional.of(dualUnitary(gate));
    }
    return gate.entangles() ? Optional.empty() : Optional.of(withoutGrowth(gate));
  }

  /** w(s) = ∣s + 1∣ − 1, and a lone operator on the light cone keeps the weight {@code hops}. */
  private static ClosedForms dualUnitary(GateChances gate) {
    double rounding = GateChances.ROUNDING;
    // The two branches of w cross at s = −1. A chance ε that mixes them moves them by √ε.
    Uncertain wall = new Uncertain(1, gate.wallSlope() * Math.sqrt(2 * gate.rounding()));
    Uncertain free = wall.times(2);
    double unit = StrictMath.log(gate.q());
    Uncertain lone =
        gate.hops() > 2 * rounding
            ? new Uncertain(0 - StrictMath.log(gate.hops()) / unit, 4 * rounding / gate.hops())
            : new Uncertain(Double.MAX_VALUE, 0);
    Binding binding =
        lone.high() < free.low()
            ? Binding.BOUND
            : lone.low() > free.high() ? Binding.UNBOUND : Binding.UNDECIDED;
    Uncertain magnon = lone.min(free);
    return new ClosedForms(
        new Uncertain(1, 4 * rounding),
        new Uncertain(0, 4 * rounding),
        wall,
        new Magnon.Finding(magnon, binding),
        magnon.times(0.5));
  }

  /** The operator stays on one site, and that walks at random. */
  private static ClosedForms withoutGrowth(GateChances gate) {
    double diffusion = gate.hops() / (2 * gate.stays());
    // A front that grows at the rate c, lost in rounding, would move at 2 √(c D).
    double rounding = 4 * GateChances.ROUNDING;
    double velocity = Math.min(1, rounding + 2 * Math.sqrt(rounding * diffusion));
    Uncertain none = new Uncertain(0, rounding);
    return new ClosedForms(
        new Uncertain(0, velocity),
        new Uncertain(diffusion, rounding * (1 + diffusion)),
        new Uncertain(0, velocity),
        new Magnon.Finding(none, Binding.UNDECIDED),
        none);
  }

  @Override
  public Uncertain butterfly(int window) {
    return velocity;
  }

  @Override
  public Uncertain broadening(int window) {
    return diffusion;
  }

  @Override
  public Uncertain wall(int window) {
    return wallRate;
  }

  @Override
  public Magnon.Finding magnon(int window) {
    return pair;
  }

  @Override
  public Uncertain firstStage(int window) {
    return firstRate;
  }
}
