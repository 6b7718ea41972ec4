package org.scrambler.symmetries;

import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.scrambler.api.Charge;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.api.Symmetry;

/** The number of 1s on qubits is conserved. */
@Extension
public final class U1 implements Symmetry {
  @Override
  public String name() {
    return "u1";
  }

  @Override
  public String summary() {
    return "The gates conserve the number of 1s, and only random phases dress them.";
  }

  @Override
  public Optional<Charge> charge(Settings settings) {
    if (settings.q() != 2) {
      throw new Refusal(
          "q",
          "the symmetry u1 is for qubits, q = 2, got "
              + settings.q()
              + "; a Symmetry plugin can give a larger site its charges");
    }
    return Optional.of(new Charge(List.of(0, 1), 0));
  }
}
