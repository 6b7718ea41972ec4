package org.scrambler.symmetries;

import java.util.Optional;
import org.pf4j.Extension;
import org.scrambler.api.Charge;
import org.scrambler.api.Settings;
import org.scrambler.api.Symmetry;

/** Nothing is conserved. */
@Extension
public final class NoSymmetry implements Symmetry {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String summary() {
    return "Nothing is conserved: Haar-random single-site unitaries dress the gates.";
  }

  @Override
  public Optional<Charge> charge(Settings settings) {
    return Optional.empty();
  }
}
